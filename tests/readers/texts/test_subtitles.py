import pytest

from hanzi_order.errors import InputError
from tests.readers.results import counts, format_of, skipped, words

SRT = """1
00:00:01,000 --> 00:00:03,000 X1:10 X2:20
{\\an8}<font face="黑体">你好</font>
Hello
2
0:00:04.5 --> 0:00:06.0

再<i>见</i>
"""
VTT = """WEBVTT - 第一集

STYLE
::cue { font-family: 黑体 }

NOTE 翻译备注
还有一行

开场
00:01.000 --> 00:03.000 line:0
<v 张三><ruby>你<rt>尼</rt></ruby><00:01.500><c.红色>好</c>
&#72;ello

00:03.000 --> 00:06.000
Hello
再见
"""
ASS = r"""[Script Info]
; 字幕组
[V4+ Styles]
Format: Name, Fontname
Style: 正文,黑体
[Events]
Format: Marked, Start, Style, Name, Text
Dialogue: 0,0:00:10.00,正文,李四,{译注}再{\k20}见
Comment: 0,0:00:02.00,正文,,备注
Dialogue: 0,0:00:09.00,正文,张三,{\fn楷体\pos(1,2)}你好\NHello
Dialogue: 1,0:00:09.00,正文,张三,{\blur3}你好\NHello
Dialogue: 0,0:00:09.00,正文,,{\p1}m 0 0 l 9 9{\p0}
"""
SAMPLES = {"srt": SRT, "vtt": VTT, "ass": ASS}


@pytest.mark.parametrize("reader", SAMPLES)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_only_the_dialogue_is_text(read, reader, line_end):
    vocabulary = read(SAMPLES[reader].replace("\n", line_end))
    assert [section.title for section in vocabulary.sections] == ["upload"]
    assert (words(vocabulary), counts(vocabulary)) == ("你 好 再见", [1, 1, 1])
    assert skipped(vocabulary) == {"Hello": "a line with no Chinese"}


@pytest.mark.parametrize("reader", SAMPLES)
def test_each_format_is_recognised(read, reader):
    assert format_of(read(SAMPLES[reader])) == reader


def test_a_line_that_is_said_again_after_a_pause_counts_again(read):
    text = "WEBVTT\n\n00:01.000 --> 00:02.000\n快走\n\n00:03.000 --> 00:04.000\n快走\n"
    assert set(counts(read(text))) == {2}


@pytest.mark.parametrize(
    "text",
    [
        "[ti:月亮]\n[ar:歌手]\n[00:12.00]朋友\n[00:17.20][01:02.00]我们<00:18.00>回家",
        "0:01\n朋友\n0:03\n我们回家",
        "0:00:01.000,0:00:02.000\n朋友\n\n0:00:03.000,0:00:04.000\n我们回家",
        "<tt><head><metadata>标题</metadata></head><body><p>朋友，我们回家。</p></body></tt>",
    ],
    ids=["lyrics", "transcript", "sbv", "ttml"],
)
def test_other_timed_lines_are_running_text(read, text):
    assert words(read(text)) == "朋友 我们 回家"


def timed(*cues, format_name="srt"):
    """Subtitles of (start, end, text), with the times in seconds."""
    blocks = [f"00:00:{start:06.3f} --> 00:00:{end:06.3f}\n{text}\n" for start, end, text in cues]
    return "\n".join(["WEBVTT\n"] * (format_name == "vtt") + blocks)


@pytest.mark.parametrize("format_name", ["srt", "vtt"])
def test_a_line_that_stays_on_screen_counts_once_and_one_said_again_twice(read, format_name):
    frames = [(1 + n / 25, 1 + (n + 1) / 25, "图书馆") for n in range(20)]
    vocabulary = read(timed(*frames, (5, 6, "谢谢"), (7, 8, "谢谢"), format_name=format_name))
    assert [(each.text, each.count) for each in vocabulary.entries] == [("图书馆", 1), ("谢谢", 2)]


TRACKS = [("暑いですね", "真热"), ("大丈夫", "放心"), ("ありがとう", "谢谢")]


@pytest.mark.parametrize(
    "cues",
    [
        [(n, n + 1, "\n".join(lines)) for n, lines in enumerate(TRACKS)],
        [(n, n + 1, "\n".join(lines[::-1])) for n, lines in enumerate(TRACKS)],
        [(n, n + 1, lines[track]) for track in (0, 1) for n, lines in enumerate(TRACKS)],
    ],
    ids=["above", "below", "one track after the other"],
)
def test_a_japanese_line_with_no_kana_is_told_by_its_place(read, cues):
    assert words(read(timed(*cues))) == "真 热 放心 谢谢"


def test_japanese_subtitles_are_refused_in_any_format(read):
    lines = ["（足音）", "おはよう", "何が起きたんだ", "大丈夫？", "早く逃げよう", "行くぞ"]
    cues = [(n, n + 1, line) for n, line in enumerate(lines)]
    with pytest.raises(InputError, match="it is in Japanese"):
        read(timed(*cues, format_name="vtt"))


def as_srt(screens, seconds=2.0):
    times = [f"00:00:{seconds * n:06.3f}" for n in range(len(screens) + 1)]
    return "".join(f"{times[n]} --> {times[n + 1]}\n{text}\n\n" for n, text in enumerate(screens))


def as_lrc(screens):
    lines = [(n, line) for n, screen in enumerate(screens) for line in screen.split("\n")]
    return "".join(f"[00:{5 * n:02}.00]{line}\n" for n, line in lines)


@pytest.mark.parametrize("write", [as_srt, as_lrc])
def test_lines_in_both_scripts_count_once(read, write):
    screens = ["我们走吧\n我們走吧", "好\n好", "电话\n图书馆\n電話\n圖書館", "谢谢\n謝謝", "好\n好"]
    vocabulary = read(write(screens))
    assert words(vocabulary) == "我们 走 吧 好 电话 图书馆 谢谢"
    assert counts(vocabulary) == [1, 1, 1, 2, 1, 1, 1]


@pytest.mark.parametrize("write", [as_srt, as_lrc])
def test_a_line_that_is_said_again_counts_again(read, write):
    assert counts(read(write(["谢谢", "朋友", "谢谢", "朋友"]))) == [2, 2]


def test_japanese_lyrics_in_kanji_alone_are_told_by_their_place(read):
    screens = ["ありがとう\n谢谢", "忘れないで\n忘记", "大丈夫\n没关系"]
    assert words(read(as_lrc(screens))) == "谢谢 忘记 没关系"


def test_a_songs_credits_are_not_sung(read):
    lines = [
        "周杰伦 - 夜曲",
        "作词 : 方文山",
        "编曲：林迈可",
        "录音师：杨瑞代",
        "男：朋友",
        "喝出品味",
    ]
    lines += ["夜曲-周杰伦", "中文歌词库 www.example.com", "某公司 联合出品"]
    assert (
        words(read("".join(f"[00:0{n}.00]{line}\n" for n, line in enumerate(lines))))
        == "男 朋友 喝 出 品味"
    )


@pytest.mark.parametrize("credit", ["出品：青云音乐", "歌词编辑：冷轩", "录音 : 楚杰"])
def test_a_songs_credits_are_no_lyrics_and_a_singers_line_is(read, credit):
    vocabulary = read(f"[00:01.00]{credit}\n[00:05.00]合唱：再见\n[00:09.00]朋友")
    assert [entry.text for entry in vocabulary.entries] == ["合唱", "再见", "朋友"]
