"""What a column's heading, a field's name or a line's label says that it holds."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

from hanzi_order.readers.lists.notation import plain_forms

Role = Literal[
    "word", "reading", "meaning", "count", "frequency", "status", "interval", "lesson", "other"
]

_LONGEST = 60
_HOW_MANY = re.compile(r"(?i)^(?:#|no\.?|nr\.?|num\.?) of (?=times|uses|hits|occur|appear)")
_NO_STATUS = re.compile(r"\b(?:should|must|ought|need|want|expect|requir|to\b|all\b)")
_NUMBER_OF = frozenset({"no", "nr", "num", "id", "index", "序号", "序號", "编号", "編號"})

# The first role to match wins: "word count" is a count, and "stroke count" is not.
_NAMES: dict[Role, tuple[str, str]] = {
    "other": (
        "no|nr|num|index|id|guid|row|position|order|rank|ranking|cumulative|cum|percent|percentage|"
        "jyutping|tone|hint|sentence|example|usage|note|comment|tag|pos|speech|kind|type|"
        "radical|part|component|stroke|classifier|measure|synonym|antonym|audio|sound|image|page|"
        "year|date|source|cost|coverage|review|lapse|log|length|syllable|first|last|lang|stt|"
        "numero|ejemplo|exemple|exemplo|esempio|beispiel|satz|frase|du|пример|url|link|cle|unicode",
        "序号|序號|编号|編號|序|排名|排序|名次|累计|累計|累积|累積|百分比|例句|句子|造句|"
        "例子|组词|組詞|搭配|备注|備註|标签|標籤|词性|詞性|词类|詞類|部首|笔画|筆畫|量词|量詞|近义词|"
        "近義詞|例文|例如|反义词|反義詞|页码|頁碼|年份|日期|来源|來源|出处|出處|复习次数|複習次數|词长|詞長|字数|字數",
    ),
    "reading": (
        "pinyin|py|zhuyin|bopomofo|reading|pronunciation|pronounciation|pron|kana|hiragana|furigana|phien|пиньинь",
        "拼音|注音|读音|讀音|发音|發音",
    ),
    "meaning": (
        "english|meaning|definition|translation|gloss|explanation|def|keyword|en|sens|signification|traduction|"
        "significado|traduccion|espanol|spanish|french|german|deutsch|bedeutung|nghia|перевод|"
        "vietnamese|viet|vi|korean|russian|portuguese|italian|thai|indonesian",
        "英文|英语|英語|英译|英譯|意思|释义|釋義|解释|解釋|含义|含義|词义|詞義|翻译|翻譯|日本語|意义|意味",
    ),
    "count": (
        "count|wcount|chrcount|occurrence|occurence|appearance|mention|encounter|cnt|times|hits|"
        "tf|uses|total|anzahl|apariciones|количество",
        "次|总数|總數|合计|合計|出现|出現|次数|次數|频次|頻次|频数|頻數|数量|數量|计数|計數|回数|回數",
    ),
    "frequency": (
        "frequency|freq|n|haufigkeit|frequence|frecuencia|frequenza|frequencia|частота",
        "频率|頻率|词频|詞頻|字频|字頻|频度|頻度",
    ),
    "interval": ("interval|ivl", "间隔|間隔"),
    "status": (
        "status|state|known|know|knowledge|learned|learnt|mastered|mastery|strength|familiarity|"
        "unknown|unlearned|stage",
        "状态|狀態|掌握|熟练度|熟練度|熟悉度|已学|已學|是否认识|是否認識|是否会|是否會|是否学会|是否學會|"
        "是否学过|是否學過|是否记住|是否記住|未掌握|已掌握|不认识|不認識",
    ),
    "lesson": (
        "lesson|level|hsk|tocfl|band|unit|chapter|week|section|deck|category|topic|theme|"
        "module|ch|chap|lektion|kapitel|lecon|chapitre|leccion|lezione|licao|capitulo|bai|урок|"
        "nivel|niveau|livello|уровень|book|volume|skill",
        "课|課|第几课|第幾課|课程|課程|课别|課別|课数|課數|课序|課序|课序号|課序號|课次|課次|"
        "课号|課號|课文|課文|单元|單元|级别|級別|等级|等級|章节|章節|类别|類別|分类|"
        "分類|主题|主題|册|冊|年级|年級",
    ),
    "word": (
        "word|headword|term|item|entry|vocab|vocabulary|expression|hanzi|character|char|chinese|"
        "mandarin|simplified|simp|traditional|trad|zh|writing|token|wort|mot|palabra|parola|слово",
        "词|詞|字|词语|詞語|词汇|詞彙|生词|生詞|单词|單詞|词条|詞條|字词|字詞|汉字|漢字|生字|中文|汉语|"
        "漢語|简体|簡體|繁体|繁體|正體|成语|成語|名词|名詞|动词|動詞|中国語|単語",
    ),
}
_NAME_SETS = {role: frozenset("|".join(names).split("|")) for role, names in _NAMES.items()}
_PREFIX = re.compile(
    "[总總]|是否|所[在属屬]|出[现現]|使用|[学學][习習]|[汉漢词詞口][语語]|[中英]文|[书書]面"
)
_SUFFIXES = ("s", "字", "程度", "情况", "情況", "中文", "词", "詞")


@lru_cache(maxsize=1024)
def role_of(name: str) -> Role | None:
    """The role that a heading names, in either language.

    >>> role_of("Word count"), role_of("Frequency rank"), role_of("出现次数"), role_of("Front")
    ('count', 'other', 'count', None)
    """
    if len(name) > _LONGEST:
        return None
    name = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", plain_forms(name).strip()))
    if name == "#" or "%" in name:
        return "other"
    name = _HOW_MANY.sub("count of ", name)
    spaced = re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?<!CH)(?=[A-Z][a-z]{3})", " ", name).lower()
    tokens = re.findall(r"[a-zа-я]+|[\u4e00-\u9fff]+", spaced)
    stems = {stem for token in tokens for stem in _stems(token)}
    roles = [role for role, names in _NAME_SETS.items() if stems & names]
    if roles[:1] == ["lesson"] and "word" in roles and "level" not in tokens:
        return "word"
    if roles[:2] == ["other", "lesson"] and _NUMBER_OF.intersection(tokens):
        return "lesson"
    if roles[:1] == ["status"] and _NO_STATUS.search(" ".join(tokens)):
        return "other"  # "Should know" and "all parts known" don't say that the word is known.
    return roles[0] if roles else None


def _stems(token: str) -> set[str]:
    """The token with and without what may stand round a name, as in 出现次数 and "words"."""
    prefix = _PREFIX.match(token)
    starts = (token, token[prefix.end() :]) if prefix else (token,)
    return {start.removesuffix(suffix) for start in starts for suffix in ("", *_SUFFIXES)}
