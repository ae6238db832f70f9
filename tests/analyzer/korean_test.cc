// The Korean analyzer.
#include "korean/finder.h"
#include "korean/half_typed.h"
#include "segment/languages.h"
#include "segment/morphology.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

std::string korean_bases(const std::string& text) { return bases_of(text); }

std::string first_base(const std::string& text) { return Analyzer().analyze(text).at(0).base; }

/// Each analysis in the notation of the paper.
std::vector<std::string> analyses_of(const std::string& eojeol) {
  std::vector<std::string> all;
  const std::vector<Eojeol> eojeols = Analyzer().analyze_all(eojeol);
  for (const Analysis& analysis : eojeols.at(0).analyses) {
    std::vector<std::string> morphemes;
    for (std::size_t i = 0; i < analysis.tokens.size(); ++i) {
      const std::set<std::string> tags(analysis.tag_sets[i].begin(), analysis.tag_sets[i].end());
      morphemes.push_back(analysis.tokens[i].base + "/" + join(tags, ","));
    }
    all.push_back(join(morphemes, " + "));
  }
  return all;
}

TEST(Korean, MorphemesThatMeltTogetherShareARange) {
  const std::vector<Token> expected = {{"공부", "공부", "NNG", "", 0, 6},
                                       {"했", "하다", "XSV", "", 6, 9},
                                       {"했", "았", "EP", "", 6, 9},
                                       {"다", "다", "EF", "", 9, 12},
                                       {".", ".", "SF", "", 12, 13}};
  EXPECT_EQ(Analyzer().analyze("공부했다."), expected);
}

TEST(Korean, EachIrregularClassGivesItsBaseForm) {
  expect_each({{"깨달았다", "깨닫다"},
               {"추워요", "춥다"},
               {"도왔다", "돕다"},
               {"지었다", "짓다"},
               {"빨간", "빨갛다"},
               {"만듭니다", "만들다"},
               {"몰랐다", "모르다"},
               {"푸르러", "푸르다"},
               {"바빴다", "바쁘다"},
               {"됐다", "되다"},
               {"헹궜더라", "헹구다"},
               {"머금었다", "머금다"}},
              first_base);
}

TEST(Korean, TheDictionarysWrongExpansionsAreCorrected) {
  expect_each({{"빵을 만드는 법", "빵 을 만들다 는 법"},
               {"물론", "물론"},
               {"예컨대", "예컨대"},
               {"서울에 산다.", "서울 에 살다 ㄴ다 ."}},
              korean_bases);
}

TEST(Korean, APronounAndItsSubjectParticleMeltTogether) {
  expect_each({{"내가 봤다.", "나 가 보다 았 다 ."}, {"네가 왔다.", "너 가 오다 았 다 ."}},
              korean_bases);
  EXPECT_THAT(analyses_of("제가"), ::testing::Contains("저/NP + 가/JKS"));
}

TEST(Korean, ThePoliteCopulaIsFoundAfterAVowelToo) {
  expect_each({{"학생이에요.", "학생 이다 에요 ."},
               {"나무예요.", "나무 이다 에요 ."},
               {"의사예요?", "의사 이다 에요 ?"}},
              korean_bases);
}

TEST(Korean, TheHonorificEndingInflectsAfterAConsonant) {
  expect_each({{"많으십니다.", "많다 으시 ㅂ니다 ."},
               {"읽으셨다.", "읽다 으시 었 다 ."},
               {"웃으셨습니까?", "웃다 으시 었 습니까 ?"}},
              korean_bases);
}

TEST(Korean, ARareStemIsKeptThoughItIsAlsoAFormOfAnother) {
  expect_each({{"비었다", "비다"}, {"기었다", "기다"}, {"데었다", "데다"}, {"꼬았다", "꼬다"}},
              first_base);
}

TEST(Korean, NoStemTakesAParticleWithoutAnEnding) {
  for (const std::string eojeol : {"된", "할", "질", "담긴", "어린"})
    EXPECT_THAT(
        analyses_of(eojeol),
        Not(::testing::Contains(::testing::MatchesRegex(".*다/[VX][^ ]* \\+ [^ ]*/[^ ]*J.*"))));
}

TEST(Korean, ASyllablesRareEntriesDoNotCrowdOutItsUsualOnes) {
  expect_each({{"값이 높아질 것", "값 이 높다 아 지다 ㄹ 것"},
               {"길이 좁아질 때", "길 이 좁다 아 지다 ㄹ 때"}},
              korean_bases);
}

TEST(Korean, ANounIsNotCutWhereItsLastSyllableCouldBeAVerb) {
  expect_each({{"천안함이 침몰했다", "천안함"}, {"군함을 보냈다", "군함"}}, first_base);
}

TEST(Korean, AnAuxiliaryVerbIsFoundWithoutItsSpace) {
  expect_each({{"지불해야합니다.", "지불 하다 어야 하다 ㅂ니다 ."},
               {"낮춰야한다.", "낮추다 어야 하다 ㄴ다 ."},
               {"바꾸려한다고", "바꾸다 려 하다 ㄴ다고"}},
              korean_bases);
}

TEST(Korean, ANumberIsFollowedByItsUnitAndNotByAnEnding) {
  expect_each(
      {{"65세 이상", "65 세 이상"}, {"20세에", "20 세 에"}, {"11시께 도착", "11 시 께 도착"}},
      korean_bases);
}

TEST(Korean, AStemLosesItsFinalBeforeTheAdnominalEnding) {
  expect_each({{"아는 사람", "알다 는 사람"},
               {"서울에 사는 사람", "서울 에 살다 는 사람"},
               {"문을 여는 사람", "문 을 열다 는 사람"}},
              korean_bases);
}

TEST(Korean, NoCopulaFollowsAnAdnominalEnding) {
  for (const std::string eojeol : {"살든", "갈든", "파일라고", "간다"})
    EXPECT_THAT(analyses_of(eojeol),
                Not(::testing::Contains(::testing::MatchesRegex(".*/ETM \\+ 이다/VCP.*"))));
}

TEST(Korean, ARareWordOfOneSyllableIsStillFoundAtTheStartOfAnEojeol) {
  expect_each({{"설을 쇠었다", "설 을 쇠다 었 다"}, {"정으로 쪼았다", "정 으로 쪼다 았 다"}},
              korean_bases);
}

TEST(Korean, ThePapersExamplesHaveAllTheirAnalyses) {
  using ::testing::Contains;
  using ::testing::MatchesRegex;
  const Cases examples = {
      {"가는데", "가다/VV,VX \\+ 는데/EC.*"}, {"가는데", "가늘다/VA.* \\+ ㄴ데/EC.*"},
      {"산다", "사다/VV.* \\+ ㄴ다/.*EF.*"},  {"산다", "살다/.*VV.* \\+ ㄴ다/.*EF.*"},
      {"살까", "사다/VV.* \\+ ㄹ까/.*EF.*"},  {"살까", "살다/.*VV.* \\+ ㄹ까/.*EF.*"},
      {"살든", "살다/.*VV.* \\+ 든/EC.*"},    {"이를", "이/.*NNG.*NP.*NR.* \\+ 를/JKO.*"},
      {"이를", "이르다/VA,VV \\+ ㄹ/ETM.*"},
  };
  for (const auto& [eojeol, pattern] : examples)
    EXPECT_THAT(analyses_of(eojeol), Contains(MatchesRegex(pattern)));
  EXPECT_THAT(analyses_of("살든"), Not(Contains(MatchesRegex("사다/.*"))));
}

TEST(Korean, TheFirstOfAllAnalysesIsTheBestPath) {
  Analyzer analyzer;
  for (const std::string& text : sample_texts("ko")) {
    std::vector<Token> firsts;
    for (const Eojeol& eojeol : analyzer.analyze_all(text))
      std::ranges::copy(eojeol.analyses.at(0).tokens, std::back_inserter(firsts));
    EXPECT_EQ(firsts, analyzer.analyze(text));
  }
}

TEST(Korean, AnUnknownNameIsOneNounWithItsParticle) {
  expect_each({{"뮬라온이", "뮬라온 이"},
               {"뮬라온에서는", "뮬라온 에서 는"},
               {"퀘블랴가", "퀘블랴 가"},
               {"쯔웰킨을", "쯔웰킨 을"}},
              korean_bases);
}

TEST(Korean, InformalTextIsAnalysed) {
  expect_each({{"내일회의자료보내주세요", "내일 회의 자료 보내다 어 주다 시 어요"},
               {"재밌다ㅋㅋㅠㅠ", "재밌다 다 ㅋㅋㅠㅠ"}},
              korean_bases);
  EXPECT_EQ(first_base("좋닼ㅋㅋ"), "좋다");
}

TEST(Korean, ACommonMisspellingGivesTheBaseFormThatWasMeant) {
  expect_each({{"봣는데", "보다"},
               {"재밋게", "재밌다"},
               {"잇어요", "있다"},
               {"느꼇다", "느끼다"},
               {"됬다", "되다"},
               {"만듬", "만들다"}},
              first_base);
}

TEST(Korean, NoMisspellingDisplacesARealWord) {
  expect_each({{"잇다", "잇다"}, {"잇고", "잇다"}, {"낫다", "낫다"}, {"갓 구운 빵", "갓"}},
              first_base);
  EXPECT_THAT(analyses_of("잇다"), Not(::testing::Contains(::testing::StartsWith("있다/V"))));
}

TEST(Korean, ASpokenContractionIsWrittenOut) {
  expect_each({{"좋을 텐데", "좋다 을 터 이다 ㄴ데"}, {"사랑스런 아이", "사랑 스럽다 ㄴ 아이"}},
              korean_bases);
}

TEST(Korean, ASlipThatTheDictionaryListsIsNoStem) {
  using ::testing::Contains;
  using ::testing::StartsWith;
  EXPECT_THAT(analyses_of("이러면서"),
              AllOf(Contains(StartsWith("이러다/")), Contains(StartsWith("이렇다/VA + "))));
  EXPECT_THAT(analyses_of("잇고"), Contains(StartsWith("잇다/VV + ")));
  EXPECT_EQ(first_base("이어 그는 말했다."), "이어");
}

TEST(Korean, NumbersStayWhole) {
  expect_each({{"관객 45만 명", "관객 45만 명"},
               {"2.5kg을", "2.5kg 을"},
               {"3천5백만원이다", "3천5백만 원 이다 다"}},
              korean_bases);
}

TEST(Korean, ARunLongerThanAnyKeyIsOneWord) {
  const std::string run = repeated("a", 700);
  EXPECT_EQ(bases_of("학교" + run + "에서 " + repeated("ㅋ", 300)),
            "학교 " + run + " 에서 " + repeated("ㅋ", 300));
}

TEST(Korean, ContextAcrossSpacesChoosesTheTag) {
  EXPECT_EQ(Analyzer().analyze("밥을 먹고 있다").at(4).pos, "VX");
  EXPECT_NE(Analyzer().analyze("책이 있다").at(2).pos, "VX");
}

TEST(Korean, ANounKeepsItsLastSyllableBeforeASign) {
  expect_each({{"폐쇄회로(CC)", "폐쇄 회로 ( CC )"},
               {"가상원자로(VR)", "가상 원자로[원자+로] ( VR )"},
               {"《엠카운트다운》", "《 엠 카운트다운 》"}},
              korean_bases);
}

TEST(Korean, ADeterminerOrNumeralIsNotTakenForAVerb) {
  expect_each({{"그는 단 한 번의 기회를", "그 는 단 한 번 의 기회 를"},
               {"가격은 만 원이다", "가격 은 만 원 이다 다"}},
              korean_bases);
}

TEST(Korean, AParticleAfterAQuotationIsAParticle) {
  expect_each({{"'여름'은 좋다", "JX"}, {"\"사랑\"을 말했다", "JKO"}, {"(서울)의 밤", "JKG"}},
              [](const std::string& text) { return Analyzer().analyze(text).at(3).pos; });
}

TEST(Korean, AQuotationMarkOpensOrClosesByItsSpaces) {
  const auto tags_of = [](const std::string& text) {
    std::vector<std::string> tags;
    for (const Token& token : Analyzer().analyze(text)) tags.push_back(token.pos);
    return join(tags, " ");
  };
  expect_each({{"\"이 영화\"를", "SSO MM NNG SSC JKO"},
               {"소설 '이 사람'의", "NNG SSO MM NNG SSC JKG"},
               {"《이 도시》를", "SSO MM NNG SSC JKO"}},
              tags_of);
}

TEST(Korean, HanjaHaveTheirReadings) {
  expect_each({{"經濟를", "경제"}, {"歷史를", "역사"}, {"音樂을", "음악"}, {"比率이", "비율"}},
              [](const std::string& text) { return Analyzer().analyze(text).at(0).reading; });
}

TEST(Korean, ResultsDoNotDependOnTheCache) {
  const auto dictionary = require_dictionary({}, Language::korean);
  korean::Finder cached(dictionary, Folding({}), Vocabulary::tuned);
  korean::Finder plain(dictionary, Folding({}), Vocabulary::tuned);
  plain.search().set_caching(false);
  Random random(5);
  std::vector<Word> expected;
  std::vector<Word> found;
  for (int round = 0; round < 1500; ++round) {
    const std::u32string text = to_utf32(random.scraps("ko", 4) + random.nasty_text(3));
    plain.best_path(text, expected);
    cached.best_path(text, found);
    ASSERT_EQ(found, expected) << to_utf8(text);
  }
  EXPECT_LT(cached.search().searched_count(), plain.search().searched_count());
}

TEST(Korean, AnEmojiKeepsNoOtherEojeolOutOfTheCache) {
  korean::Finder finder(require_dictionary({}, Language::korean), Folding({}), Vocabulary::tuned);
  std::vector<Word> path;
  finder.best_path(U"생일 축하해 🎂", path);
  EXPECT_EQ(finder.search().searched_count(), 3U);
  finder.best_path(U"생일 축하해 🎂", path);
  EXPECT_EQ(finder.search().searched_count(), 4U);
}

TEST(Korean, TheCacheKeepsItsEarlyRecordsAsItGrowsAndForgetsLaterOnesWhenFull) {
  using korean::EojeolCache;
  EojeolCache cache;
  const auto key_of = [](std::uint32_t n) { return EojeolCache::Key{n, 4}; };
  const auto is_kept = [&](std::uint32_t n) {
    const EojeolCache::Record& record = cache.record_at(cache.place_of(key_of(n)));
    if (record.key != key_of(n)) return false;
    EXPECT_EQ(record.candidates[0].step_count, n % EojeolCache::kMostSteps + 1);
    EXPECT_EQ(record.steps[n % EojeolCache::kMostSteps].entry, n);
    return true;
  };
  for (std::uint32_t n = 0; n < 200000; ++n) {  // About 160,000 of these fit.
    std::array<korean::Step, EojeolCache::kMostSteps> steps{};
    steps[n % steps.size()].entry = n;
    cache.store(key_of(n), {{{.step_count = static_cast<std::uint16_t>(n % steps.size() + 1)}}},
                steps.data());
    ASSERT_TRUE(is_kept(n));
  }
  const auto count_kept = [&](std::uint32_t first, std::uint32_t end) {
    std::uint32_t count = 0;
    for (std::uint32_t n = first; n < end; ++n) count += is_kept(n) ? 1 : 0;
    return count;
  };
  EXPECT_GT(count_kept(0, 50000), 45000U);
  EXPECT_EQ(count_kept(100000, 150000), 0U);
}

TEST(Korean, MachAgreesWithThePlainLatticeOnProse) {
  Morphology morphology({}, Language::korean, Vocabulary::tuned);
  std::size_t total = 0;
  std::size_t shared = 0;
  for (const std::string& sample : sample_texts("ko")) {
    const std::u32string text = to_utf32(sample);
    const Path plain = morphology.lattice_of(text).best_path({}).value_or(Path{});
    for (const Word& word : morphology.best_path(text)) {
      ++total;
      shared += static_cast<std::size_t>(std::ranges::count_if(plain.words, [&](const Word& other) {
        return other.begin == word.begin && other.end == word.end;
      }));
    }
  }
  // MACH prunes by a beam and prefers strict analyses, so it is no exact twin.
  EXPECT_GE(shared * 100, total * 97);
}

TEST(Korean, HalfTypedSyllablesMatchTheWordsTheyMayBecome) {
  for (const std::u32string_view typed :
       {U"ㅅ", U"서", U"성", U"서우", U"서울", U"ㅅㅇ", U"서ㅇ"}) {
    EXPECT_TRUE(korean::HalfTyped(typed).matches(U"서울")) << to_utf8(typed);
  }
  for (const std::u32string_view typed : {U"ㅇ", U"선", U"서오", U"ㅅㅅ", U"서울ㅅ"}) {
    EXPECT_FALSE(korean::HalfTyped(typed).matches(U"서울")) << to_utf8(typed);
  }
  EXPECT_TRUE(korean::HalfTyped(U"고").matches(U"과자"));
  EXPECT_TRUE(korean::HalfTyped(U"닭").matches(U"달걀"));
  EXPECT_TRUE(korean::HalfTyped(U"ㅄ").matches(U"부산"));
}

}  // namespace
}  // namespace hanwa::test
