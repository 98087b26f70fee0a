"""Each kind of input, through `letters`, whose one answer a word leaves the ranking to the layer."""

import pytest

import translit
from translit.methods.letters import transcribe

# text, a spelling, and the worst rank at which it may come
KINDS = {
    "capitals": [
        ("MONITOR", "모니터", 1),
        ("NEW DESIGN", "뉴 디자인", 1),
        ("GAME OF LIFE", "게임 오브 라이프", 1),
    ],
    "width and accents": [
        ("ｈｏｔｅｌ", "호텔", 1),
        ("５Ｇ", "파이브지", 1),
        ("piñata", transcribe("pinata"), 1),
    ],
    "a spoken final e": [("rosé", "로제", 2)],
    "initialisms": [
        ("FBI", "에프비아이", 1),
        ("HTML", "에이치티엠엘", 1),
        ("OECD", "오이시디", 1),
        ("CCTV", "씨씨티브이", 2),
        ("VR", "브이알", 1),
        ("VR", "브이아르", 2),
        ("U.S.A.", "유에스에이", 1),
        ("LG TV", "엘지 티브이", 1),
    ],
    "initialisms in lower case": [
        ("gpu", "지피유", 1),
        ("https", "에이치티티피에스", 1),
        ("api", "에이피아이", 1),
        ("hdmi", "에이치디엠아이", 2),
        ("iot", "아이오티", 2),
    ],
    "acronyms": [("FIFA", "피파", 1), ("NATO", "나토", 1), ("JPEG", "제이" + transcribe("peg"), 1)],
    "a word or an initialism": [
        ("US", "유에스", 1),
        ("US", "어스", 2),
        ("LED", "엘이디", 2),
        ("LED", "레드", 2),
    ],
    "plurals and possessives": [
        ("CPUs", "시피유스", 1),
        ("CPUs", "시피유", 2),
        ("80s", "에이티스", 1),
        ("Tom's", "톰스", 1),
        ("Tom’s", "톰", 2),
        ("Silver Wings", "실버 윙", 2),
    ],
    "apostrophes": [
        ("O'Neil", "오" + transcribe("neil"), 1),
        ("I'm", "아임", 1),
        ("rock 'n' roll", "록 앤 롤", 1),
    ],
    "camel case": [
        ("iPhone", "아이폰", 1),
        ("eBay", "이베이", 1),
        ("PlayStation", "플레이스테이션", 1),
        ("XMLParser", "엑스엠엘파서", 1),
        ("IoT", "아이오티", 1),
        ("SpaceX", "스페이스엑스", 1),
        ("SaaS", "사스", 1),
        ("McCoy", "매코이", 1),
        ("time_table", "타임테이블", 1),
    ],
    "hyphens": [
        ("Wi-Fi", "와이파이", 1),
        ("WI-FI", "와이파이", 1),
        ("T-bone", "티본", 1),
        ("X‑ray", "엑스레이", 1),
        ("sci-fi", "사이파이", 1),
    ],
    "letters and digits": [
        ("3D", "스리디", 1),
        ("3D", "쓰리디", 3),
        ("5G", "오지", 3),
        ("B2B", "비투비", 1),
        ("h2o", "에이치투오", 1),
        ("PS5", "피에스파이브", 1),
        ("PS5", "피에스5", 2),
    ],
    "numbers": [
        ("2024", "이천이십사", 1),
        ("2024", "트웬티트웬티포", 2),
        ("2024", "2024", 3),
        ("11", "일레븐", 2),
        ("11", "십일", 2),
        ("3.5", "삼점오", 2),
        ("3.5", "스리포인트파이브", 2),
        ("1,200", "원사우전드투헌드레드", 2),
        ("007", "공공칠", 2),
        ("1st", "퍼스트", 1),
        ("22nd", "트웬티세컨드", 1),
        ("Office 365", "오피스 365", 1),
        ("Rocky II", "로키 투", 1),
        ("24/7", "24 7", 1),
    ],
    "symbols": [
        ("C#", "시샤프", 1),
        ("R&D", "알앤디", 1),
        ("s&p", "에스앤피", 1),
        ("Disk+", "디스크플러스", 1),
        (".NET", "닷넷", 1),
        ("Node.js", "노드제이에스", 1),
        ("Node.js", "노드닷제이에스", 2),
        ("hotel.com", "호텔닷컴", 1),
        ("Yahoo!", "야후", 1),
        ("Zoom™ (beta)", "줌 베타", 1),
    ],
    "small words": [
        ("The King of Pop", "더 킹 오브 " + transcribe("pop"), 1),
        ("I am a hero", "아이 엠 어 " + transcribe("hero"), 1),
        ("Plan A Team", "플랜 에이 팀", 1),
        ("Dr. Pepper", "닥터 페퍼", 1),
    ],
    "compounds": [
        ("firebolt", "파이어볼트", 2),
        ("timeflux", "타임플럭스", 2),
        ("stonewisp", "스톤위스프", 2),
    ],
    "romanised Korean": [
        ("minjun", "민준", 1),
        ("hyunwoo", "현우", 1),
        ("Gangnam", "강남", 1),
        ("seoul", "서울", 1),
        ("gyeongbokgung", "경복궁", 1),
        ("deoksugung", "덕수궁", 1),
        ("Jongno", "종로", 2),
        ("Ji-hoon", "지훈", 1),
        ("Kim", "김", 1),
        ("Park", "박", 2),
        ("Park Ji-min", "박 지민", 1),
        ("Seoyeon Lee", "서연 이", 1),
        ("Bruce Lee", "브루스 리", 1),
    ],
    "Hangul": [("삼성Pay", "삼성페이", 1), ("버즈", "버즈", 1), ("ㅋㅋ  game", "ㅋㅋ 게임", 1)],
}


def spellings(text, n=10):
    return [candidate.text for candidate in translit.convert(text, n, model="letters")]


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_input(kind):
    missed = [
        (text, spellings(text)) for text, right, rank in KINDS[kind] if right not in spellings(text)[:rank]
    ]
    assert missed == []


@pytest.mark.parametrize("word", ["dungeon", "pigeon", "banana", "moon", "carpet", "season", "the", "box"])
def test_an_english_word_is_not_taken_for_korean_or_a_compound(word):
    assert spellings(word)[0] == transcribe(word)
    assert len(spellings(word)) == 1 or len(word) <= 3


@pytest.mark.parametrize(
    ("text", "plain"),
    [("Straße", "strasse"), ("Søren", "soren"), ("Łódź", "lodz"), ("Đạt", "dat"), ("Æon", "aeon")],
)
def test_letters_that_the_method_does_not_know_are_folded(text, plain):
    assert spellings(text) == [transcribe(plain)]


def test_invisible_characters_do_not_break_a_word():
    assert spellings("\ufeffmoni\u00adtor\u200b") == ["모니터"]
