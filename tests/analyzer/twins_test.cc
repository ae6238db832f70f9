// Each fast path, against the plain twin that it must equal.
#include <cstring>
#include <map>

#include "korean/batch_lookup.h"
#include "korean/beam.h"
#include "segment/languages.h"
#include "segment/tokens.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "text/fields.h"
#include "text/plain_run.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

TEST(Twins, DecodingFourCharactersAtOnceEqualsOneAtATime) {
  auto table = std::make_unique<CharTable>();
  for (char32_t c = 1; c < table->size(); ++c)
    (*table)[c] = c == U'!' || in_range(c, 0xD800, 0xDFFF) ? 0 : static_cast<char16_t>(c ^ 0x100);
  Random random(21);
  for (int round = 0; round < 3000; ++round) {
    // With an overlong form, a surrogate, and sequences that are cut short.
    const std::string text =
        random.text_of("가|a| |漢|힣|é", random.below(30)) +
        random.text_of("|!|😀|\xE0\x81\x81|\xED\xA0\x80|\xE3\x81|\x81|\xFF", 1) +
        random.nasty_text(5);
    const auto decode_by = [&](auto decode) {
      std::u32string chars(text.size(), 0);
      std::vector<ByteRange> origins(text.size());
      const std::size_t end =
          decode(text, *table, DecodingCursor{0, chars.data(), origins.data()}).byte_offset;
      return std::tuple(end, chars, origins);
    };
    ASSERT_TRUE(decode_by(decode_plain_run) == decode_by(decode_plain_run_portably)) << text;
  }
}

TEST(Twins, TheHashIsXxh3OnEveryProcessor) {
  EXPECT_EQ(to_hex(hash_bytes("")), "2d06800538d394c2");
  Random random(22);
  for (std::size_t count = 1; count < 3000; count += 1 + count / 4) {
    const std::string bytes = random.nasty_text(count);
    EXPECT_EQ(hash_bytes(bytes), hash_bytes_portably(bytes));
  }
}

void expect_the_same_together_as_alone(const Options& options, Vocabulary vocabulary) {
  Segmenter together(options, vocabulary);
  Segmenter alone(options, vocabulary);
  Random random(25);
  for (int round = 0; round < 150; ++round) {
    std::vector<std::string> texts(random.below(12));
    std::vector<std::vector<Token>> expected;
    for (std::string& text : texts) {
      // Each of these could act on its neighbour, if it saw it.
      constexpr std::string_view kEdges = "| |々々|部|1|,000|.|5|ㅋ|닼|\u0301|ー|C|++|에서|😀";
      text = random.text_of(kEdges, random.below(3));
      text += random.below(5) > 0 ? random.scraps("ko", random.below(3)) : random.nasty_text(4);
      text += random.text_of(kEdges, random.below(3));
      expected.push_back(tokens_of(alone, alone.analyze({text})));
    }
    std::vector<std::vector<Token>> found;
    std::vector<AnalyzedBlock> blocks(texts.size());
    together.analyze_each(std::vector<std::string_view>(texts.begin(), texts.end()), blocks);
    found.reserve(blocks.size());
    for (const AnalyzedBlock& block : blocks) found.push_back(tokens_of(together, block));
    ASSERT_EQ(found, expected) << join(texts, "\n");
  }
}

TEST(Twins, TextsAnalysedTogetherComeOutAsEachDoesAlone) {
  for (const Language language : {Language::automatic, Language::korean, Language::japanese})
    expect_the_same_together_as_alone({.language = language}, Vocabulary::tuned);
  expect_the_same_together_as_alone({.language = Language::korean}, Vocabulary::raw);
  Options with_user_word{.language = Language::korean};
  with_user_word.korean.user_words = {{.surface = "에서"}};
  expect_the_same_together_as_alone(with_user_word, Vocabulary::tuned);
}

TEST(Twins, ABeamHoldsTheCheapestPathsInOrder) {
  Random random(23);
  for (int round = 0; round < 500; ++round) {
    korean::Beam beam;
    std::vector<std::int64_t> all(korean::kBeamWidth, korean::PartialPath::none().bits);
    for (std::size_t count = random.below(12); count > 0; --count) {
      const auto cost = (static_cast<std::int64_t>(random.below(9)) - 4) << random.below(28);
      const auto path = korean::PartialPath::of(korean::PartialPath::kEndCost + cost, 3,
                                                static_cast<std::uint32_t>(random.below(1 << 20)));
      beam.insert(path);
      all.push_back(path.bits);
    }
    std::ranges::sort(all);
    for (std::size_t place = 0; place < korean::kBeamWidth; ++place)
      ASSERT_EQ(beam[place].bits, all[place]);
  }
}

bool is_subsequence(std::span<const Entry> some, std::span<const Entry> all) {
  for (const Entry& entry : all) {
    if (!some.empty() && std::memcmp(some.data(), &entry, sizeof(entry)) == 0)
      some = some.subspan(1);
  }
  return some.empty();
}

TEST(Twins, KoreanWalksInStepFindWhatOneWalkFinds) {
  const Lexicon lexicon(require_dictionary({}, Language::korean));
  korean::WordLookup lookup(lexicon, Folding({}), Vocabulary::tuned);
  korean::BatchLookup batch(lexicon, lookup);
  Random random(24);
  for (int round = 0; round < 200; ++round) {
    const std::u32string text = to_utf32(random.scraps("ko", 3) + "다");
    const auto size = static_cast<std::uint32_t>(text.size());
    lookup.load(text);
    batch.clear();
    batch.add({0, size, true, korean::RightContext::word});
    batch.run();
    for (std::uint32_t end = 1; end <= size; ++end) {
      std::map<std::uint32_t, std::span<const Entry>> found;
      for (std::uint32_t i = batch.first_match_ending_at(end); i != 0; i = batch.match(i).next) {
        const korean::BatchLookup::Match& match = batch.match(i);
        if (match.first_entry >= korean::kUnknownKinds)
          found[match.begin] = lexicon.entries().slice(match.first_entry, match.entry_count);
      }
      lookup.for_each_key(0, end, [&](std::uint32_t begin, std::span<const Entry> entries) {
        // Of a single character's entries, the look-up gives copies of the usual ones.
        if (end - begin == 1) {
          const korean::SyllableWords& usual = lookup.syllable_words()[lookup.codes()[begin]];
          const std::size_t count = begin > 0 ? usual.inside.count : usual.after_space.count;
          EXPECT_EQ(found[begin].size(), count) << to_utf8(text);
          EXPECT_TRUE(is_subsequence(found[begin], entries)) << to_utf8(text);
        } else if (!entries.empty()) {
          EXPECT_EQ(found[begin].data(), entries.data()) << to_utf8(text);
        }
        found.erase(begin);
      });
      ASSERT_TRUE(found.empty()) << to_utf8(text);
    }
  }
}

}  // namespace
}  // namespace hanwa::test
