import random

import pytest

from hanzi_order.errors import InputError
from hanzi_order.readers.lists.builder import MAX_SKIPPED
from tests.readers.results import counts, format_of, guess, sections, skipped, words

ROUNDS = 30
FRUIT = [
    "苹果\n香蕉\n西瓜",
    "苹果 香蕉 西瓜",
    "苹果,香蕉,西瓜",
    "苹果,\n香蕉,\n西瓜",
    "苹果、香蕉、西瓜。",
    "苹果；香蕉；西瓜；",
    "苹果\t香蕉\t西瓜",
    "苹果\t香蕉\n西瓜",
    "苹果,香蕉\n西瓜,苹果",
    "苹果,香蕉,西瓜\n苹果,香蕉",
    "苹果,apple\nbanana,香蕉\n西瓜,watermelon",
    "新HSK（一级）词汇——（150）\n1. 苹果\n2. 香蕉\n3. 西瓜",
    "苹果 りんご\n食べる\n香蕉 バナナ\n西瓜",
    "苹果/香蕉/西瓜",
    "苹果 - 香蕉 - 西瓜",
    "苹果·香蕉·西瓜",
    "苹果\u3000香蕉\u00a0西瓜",
    "“苹果”“香蕉”“西瓜”",
    "'苹果', '香蕉', '西瓜'",
    '["苹果", "香蕉", "西瓜"]',
    "【苹果】\n【香蕉】\n【西瓜】",
    "1. 苹果\n2. 香蕉\n3. 西瓜",
    "1苹果\n2香蕉\n3西瓜",
    "１、苹果\n２、香蕉\n３、西瓜",
    "(1) 苹果 (2) 香蕉 (3) 西瓜",
    "1.苹果 2.香蕉 3.西瓜",
    "①苹果②香蕉③西瓜",
    "#1 苹果\n#2 香蕉\n#3 西瓜",
    "一、苹果\n二、香蕉\n三、西瓜",
    "（一）苹果\n（二）香蕉\n（三）西瓜",
    "A. 苹果 B. 香蕉 C. 西瓜",
    "- 苹果\n* 香蕉\n• **西瓜**",
    "- [ ] 苹果\n- [x] 香蕉\n- [ ] 西瓜",
    "苹果 píngguǒ apple\n香蕉 xiāngjiāo banana\n西瓜 xīguā watermelon",
    "苹果píngguǒ\n香蕉xiang1jiao1\n西瓜Xīguā",
    "苹果 (píngguǒ) - apple, the fruit\n香蕉 (xiāngjiāo) - banana\n西瓜: watermelon!",
    "apple = 苹果\nbanana = 香蕉\nwatermelon = 西瓜",
    "苹果 apple, 香蕉 banana, 西瓜 watermelon",
    "苹果 apple, 香蕉 banana\n西瓜 watermelon",
    "苹果(apple)香蕉(banana)西瓜(watermelon)",
    "苹果 яблоко\n香蕉 банан\n西瓜 арбуз",
    "苹果\npíngguǒ\napple\n\n香蕉\nxiāngjiāo\nbanana\n\n西瓜\nxīguā\nwatermelon",
    "苹果 名 apple\n香蕉 xiāngjiāo 名 banana\n西瓜【名】",
    "苹果[蘋果]\n香蕉\n西瓜",
    "苹果/蘋果\n香蕉/香蕉\n西瓜",
    "苹果 apple; CL:个[ge4],颗[ke1]\n香蕉 banana; CL:根[gen1]\n西瓜",
    "苹果：一种水果，圆形，味甜。\n香蕉：长而弯的热带水果。\n西瓜：夏天常见的瓜。",
    "【苹果】一种水果。\n【香蕉】热带水果。\n【西瓜】夏天的瓜。",
    "苹果 我每天吃一个苹果。\n香蕉 猴子喜欢香蕉。\n西瓜 - 夏天真热，我想吃点儿凉的。",
    "苹果\n我每天吃一个苹果。\n香蕉\n猴子喜欢香蕉。\n西瓜\n例：夏天真热。",
    "1. 苹果 apple\n   例句：我每天吃一个苹果。\n2. 香蕉 banana\n3. 西瓜 watermelon",
    "蘋果 苹果 [ping2 guo3] /apple/CL:個|个[ge4]/\n香蕉 香蕉 [xiang1 jiao1] /banana/\n西瓜",
    "三年级生词表\n苹果\n香蕉\n西瓜",
    "HSK 1 词汇\n苹果\n香蕉\n西瓜",
    "生词\n苹果\n香蕉\n西瓜",
    "word\n苹果\n香蕉\n西瓜",
    "Today we met the words 苹果, then 香蕉 and 西瓜 in class",
    "\ufeff苹\u200b果\u200e\n香\u00ad蕉\ufe0f\n\ufeff西⽠",
    "<b>苹果</b>\n香蕉\n西瓜",
]


@pytest.mark.parametrize("text", FRUIT)
def test_a_list_is_its_words_however_it_is_typed(read, text):
    vocabulary = read(text)
    assert words(vocabulary) == "苹果 香蕉 西瓜"
    assert counts(vocabulary) == [None] * 3


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("爸爸｜爸", "爸爸 爸"),
        ("好（形、副）", "好"),
        ("差（一）点儿", "差点儿"),
        ("们（朋友们）", "们"),
        ("面¹（名、量）", "面"),
        ("会2", "会"),
        ("因为……所以……", "因为 所以"),
        ("不但...，而且...", "不但 而且"),
        ("太……了！", "太 了"),
        ("T恤", "T恤"),
        ("Ｔ恤 T-shirt", "T恤"),
        ("卡拉ok", "卡拉OK"),
        ("维生素B12", "维生素B12"),
        ("3D打印", "3D打印"),
        ("双11", "双11"),
        ("你好！", "你好"),
        ("一、二、三、十", "一 二 三 十"),
        ("第一天", "第一天"),
        ("汉字", "汉字"),
        ("卷积神经网络", "卷积神经网络"),
        ("𠮷", "𠮷"),
        ("〇", "〇"),
        ("\uf90a", "金"),
    ],
)
def test_notation_is_resolved(read, line, expected):
    assert words(read(f"苹果\n{line}\n香蕉\n西瓜")) == f"苹果 {expected} 香蕉 西瓜"


@pytest.mark.parametrize("separator", [",", "，", ";", "\t", " ", "、", "|"])
def test_no_word_is_lost_from_rows_of_words(read, lexicon, separator):
    rng = random.Random(separator)
    pool = [word for level in lexicon.hsk("hsk3", "simplified").values() for word in level]
    for _ in range(ROUNDS):
        width = rng.randint(2, 6)
        listed = rng.sample(pool, rng.randint(2, 20))
        rows = [separator.join(listed[at : at + width]) for at in range(0, len(listed), width)]
        assert words(read("\n".join(rows))).split() == listed


def test_rows_of_different_characters_are_a_list_of_them(read, lexicon):
    characters = list(lexicon.frequencies("written", "characters", "simplified"))[:100]
    rows = ["".join(characters[at : at + 20]) for at in range(0, 100, 20)]
    assert words(read("\n".join(rows))).split() == characters


def test_every_part_survives_as_an_entry(read, lexicon):
    parts = {
        part
        for name in ("functional", "visual")
        for script in ("simplified", "traditional")
        for shape in lexicon.network(name, script).values()
        for part in shape.parts
    }
    assert words(read("\n".join(sorted(parts)))).split() == sorted(parts)


@pytest.mark.parametrize(
    "text",
    [
        "一心一意\n马马虎虎\n画蛇添足\n守株待兔",
        "一心一意，马马虎虎，画蛇添足，守株待兔。",
        "中华人民共和国\n百闻不如一见",
        "打篮球\n看电视\n吃早饭",
        "贾宝玉 林黛玉 薛宝钗",
        "你好！ hello\n谢谢！ thanks\n再见！ bye",
        "圖書館\n自行車\n莫名其妙",
        "猫",
    ],
)
def test_idioms_names_and_greetings_are_a_list(read, text):
    assert format_of(read(text)) == "list"


@pytest.mark.parametrize(
    "text",
    [
        "我喜欢猫",
        "今天天气很好",
        "我爱你。",
        "今天，我和朋友去了公园。天气很好，我们都很开心。",
        "今天,我去了学校。\n明天,我要去公园。\n后天,我在家休息。",
        "今天,我去了学校\n明天,我要去公园\n后天,我在家休息",
        "静夜思\n李白\n床前明月光\n疑是地上霜\n举头望明月\n低头思故乡",
        "静夜思\n李白\n床前明月光，疑是地上霜。\n举头望明月，低头思故乡。",
        "白日依山尽 黄河入海流\n欲穷千里目 更上一层楼",
        "关关雎鸠\n在河之洲\n参差荇菜\n左右流之",
        "人之初，性本善。\n性相近，习相远。",
        "你好！\n你好！\n你好吗？\n很好。",
        "你好\n你叫什么名字\n我叫小明\n你呢\n我也是学生",
        "A：你好！\nB：你好，你是学生吗？\nA：是的。",
        "小明：你好！\n小红：好久不见。\n小明：最近忙吗？",
        "妈妈：吃饭了。\n孩子：我不饿。",
        "小明\t你今天去哪儿？\n小红\t去图书馆看书。\n小明\t我也想去。\n小红\t那一起走吧。",
        "春\n\n春天来了，花都开了，小鸟在树上唱歌。",
        "鲁镇的酒店的格局，是和别\n处不同的：都是当街一个曲\n尺形的大柜台，柜里面预备\n着热水。",
        "我 今天 去 学校 。\n他 昨天 在 家 看 书 。",
        "我喜欢喝茶。\tI like tea.\n他是老师。\tHe is a teacher.",
        "第一课 我的家\n我家有三口人，爸爸、妈妈和我。\n爸爸是医生。\n生词：\n医生\n老师",
        "老师道：“先别着急，再看看后面的怎么样。”",
        "宝玉道：“配什么？”莺儿道：“配桃红。”宝玉笑道：“这才好。”",
        "去年，小狗3 kg左右，今年已经长得很大了，每天都要出去跑一个小时。",
        "我买了iPhone，可是不太会用，只好请同学来教我。",
        "他说：\n“我明天来。”",
        "# 我的一天\n\n早上我七点起床，然后去上学。",
        "// 日记\n今天下雨了。\n我没有出门。",
    ],
)
def test_prose_verse_and_dialogue_are_running_text(read, text):
    assert format_of(read(text)) == "text"


@pytest.mark.parametrize("name", ["kong-yiji.txt", "hongloumeng.txt"])
@pytest.mark.parametrize("comma", ["，", ","])
def test_any_stretch_of_a_real_book_is_running_text(read, shared, name, comma):
    book = (shared / "reference" / "texts" / name).read_text(encoding="utf-8").replace("，", comma)
    for start in range(0, len(book) - 300, len(book) // 4):
        stretch = book[start : start + 300]
        wrapped = "\n".join(stretch[at : at + 15] for at in range(0, 300, 15))
        assert format_of(read(stretch)) == format_of(read(wrapped)) == "text"


def test_the_user_can_overrule_the_kind_of_text(read):
    assert words(read("我喜欢猫", file_format="list")) == "我喜欢猫"
    assert counts(read("猫\n猫\n狗", file_format="text")) == [2, 1]
    assert guess(read("猫\n狗"), "file_format").choices[:3] == ("list", "table", "text")
    with pytest.raises(InputError, match="Choose from: list, table, text"):
        read("猫\n狗", file_format="epub")


@pytest.mark.parametrize(
    ("first", "second", "titles"),
    [
        ("第一课\n", "第二课\n", ["第一课", "第二课"]),
        ("第1课 水果\n", "第2课 我的宠物\n", ["第1课 水果", "第2课 我的宠物"]),
        ("【第一课】\n", "== 第二课生词 ==\n", ["第一课", "第二课生词"]),
        ("Lesson 3\n", "LESSON 4: Pets\n", ["Lesson 3", "LESSON 4: Pets"]),
        ("# 水果\n", "## 动物\n", ["水果", "动物"]),
        ("//水果\n", "// 动物\n", ["水果", "动物"]),
        ("一级词汇表\n", "二级词汇表\n", ["一级词汇表", "二级词汇表"]),
        ("水果：\n", "Animals:\n", ["水果", "Animals"]),
        ("一、水果\n", "二、动物\n", ["一、水果", "二、动物"]),
        ("水果：", "动物：", ["水果", "动物"]),
        ("第一课：", "Lesson 2: ", ["第一课", "Lesson 2"]),
    ],
)
def test_headings_become_sections_and_are_not_vocabulary(read, first, second, titles):
    vocabulary = read(f"{first}苹果、香蕉\n{second}猫、狗\n")
    assert words(vocabulary) == "苹果 香蕉 猫 狗"
    assert sections(vocabulary) == list(zip(titles, ["苹果 香蕉", "猫 狗"], strict=True))


def test_a_lesson_may_be_named_on_every_line(read):
    vocabulary = read("第一课 苹果\n第一课 香蕉\n第二课 猫")
    assert sections(vocabulary) == [("第一课", "苹果 香蕉"), ("第二课", "猫")]


def test_words_before_the_first_heading_have_a_section_too(read):
    assert sections(read("水\n第一课\n猫\n狗")) == [("Other words", "水"), ("第一课", "猫 狗")]


def test_what_is_left_out_is_listed_with_its_reason(read):
    vocabulary = read(
        "我的生词表\n苹果 apple 一种水果\nbanana\n西瓜\n我爱吃西瓜。\n猫\n狗\n下周要考试。"
    )
    assert skipped(vocabulary) == {
        "我的生词表": "a title",
        "一种水果": "a definition or example of 苹果",
        "banana": "no Chinese",
        "我爱吃西瓜。": "an example",
        "下周要考试。": "a sentence, not a word",
    }


def test_the_list_of_what_was_skipped_is_bounded(read):
    vocabulary = read("猫\n" + f"{'cat ' * 100}\n" * (MAX_SKIPPED + 50))
    assert len(vocabulary.skipped) == MAX_SKIPPED + 1
    assert vocabulary.skipped[-1].reason == "50 more, not listed"
    assert len(vocabulary.skipped[0].text) < 100


@pytest.mark.parametrize(
    "text",
    [
        "朋péng友you\n电diàn脑nǎo\n学xue2习xi2",
        "朋友\n电脑\n学//习",
        "【朋友】【电脑】【学习】",
        "姓名：______ 班级：______\n1. 朋友：____\n2. 电脑：____\n3. 学习：____",
        "9月3日 星期二\n朋友\n电脑\n2024年9月10日\n学习",
        "朋友 — 有交情的人\n电脑 — 计算机\n学习 — 读书",
        "### 朋友\nfriend\n### 电脑\ncomputer\n### 学习\nto study",
    ],
)
def test_a_teachers_notes_give_only_their_words(read, text):
    assert words(read(text)) == "朋友 电脑 学习"


@pytest.mark.parametrize(
    "terms",
    [
        "宫保鸡丁 鱼香肉丝 西红柿炒鸡蛋 红烧牛肉面 蒜蓉西兰花",
        "冠状动脉粥样硬化 心肌梗死 高血压 慢性阻塞性肺疾病",
        "汉字",
    ],
)
def test_terms_stay_whole(read, terms):
    assert words(read(terms.replace(" ", "\n"))) == terms


@pytest.mark.parametrize(
    ("text", "entries"),
    [
        (
            "桌[子]\n椅〔子〕\n裤 (子)\n自行（车）\n书[本]\n电脑（台）",
            "桌子 椅子 裤子 自行车 书 电脑",
        ),
        ("書 书 [shu1] {syu1} /book/CL:本/\n汽車 汽车 [qi4 che1] {hei3 ce1} /car/", "书 汽车"),
        ("(1) 山\t(3) 风\t(5) 春\n(2) 水\t(4) 雨", "山 水 风 雨 春"),
        ("想:\n  example: 我想你\n忙:\n  example: 他很忙", "想 忙"),
        ("朋 友\n图 书 馆\n电 脑\n猫\n飞 机", "朋友 图书馆 电脑 猫 飞机"),
        ("大 小\n多 少\n长 短\n高 低\n左 右", "大 小 多 少 长 短 高 低 左 右"),
    ],
    ids=["optional", "CC-Canto", "columns", "keyed by word", "letter-spaced", "opposites"],
)
def test_layouts_of_other_programs_and_printers(read, text, entries):
    assert words(read(text)) == entries


def test_records_that_are_keyed_by_word_keep_their_fields(read):
    text = '{"医生": {"count": 4, "status": "known"}, "医院": {"count": 9, "status": "new"}}'
    entries = [(each.text, each.count, each.knowledge) for each in read(text).entries]
    assert entries == [("医生", 4, 1), ("医院", 9, 0)]


def test_a_sentence_with_its_translation_gives_its_words(read):
    sentences = "我今天不忙。 - Today I am not busy.\n下周要考试。"
    vocabulary = read(f"猫 cat\n狗 dog\n鱼 fish\n马 horse\n鸟 bird\n{sentences}")
    assert words(vocabulary) == "猫 狗 鱼 马 鸟 我 今天 不 忙"
    assert skipped(vocabulary) == {"下周要考试。": "a sentence, not a word"}


def test_rows_of_characters_may_hold_a_stray_mark(read):
    characters = "".join(map(chr, range(0x4E00, 0x4E64)))
    assert words(read(f"{characters[:50]}?\n{characters[50:]}")) == " ".join(characters)


def test_idioms_are_a_list_though_the_dictionary_lacks_most(read, lexicon):
    known = [word for word in lexicon.hsk("hsk2", "simplified")[6] if len(word) == 4][:70]
    listed = known + [f"回{chr(code)}转舵" for code in range(0x5C00, 0x5D40)]
    assert words(read("\n".join(listed))).split() == listed


def test_a_short_poem_with_one_idiom_is_a_text(read):
    poem = "天地玄黄 宇宙洪荒 日月盈昃 辰宿列张 寒来暑往 秋收冬藏 闰余成岁 律吕调阳"
    assert format_of(read(poem.replace(" ", "\n"))) == "text"
