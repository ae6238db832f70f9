// The Japanese scan and search, against the plain automaton and lattice that they must equal.
#include "japanese/finder.h"
#include "lexicon/catalog.h"
#include "segment/morphology.h"
#include "support/analysis.h"
#include "support/texts.h"
#include "support/tiny_dictionary.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

using japanese::Instructions;

void expect_the_automatons_keys(const japanese::WordLookup& lookup, const Lexicon& lexicon,
                                const std::u32string& text) {
  const japanese::Automaton& automaton = lookup.automaton();
  std::uint32_t state = japanese::Automaton::kRoot;
  for (std::size_t at = 0; at < text.size(); ++at) {
    state = automaton.next(state, lexicon.code_of(Folding({}).fold(text[at])));
    ASSERT_EQ(lookup.positions()[at].longest_key, &automaton.longest_key(state)) << to_utf8(text);
  }
}

template <class MakeText>
void expect_the_lattices_paths(const Options& options, int round_count, MakeText make_text) {
  Morphology plain(options, Language::japanese, Vocabulary::tuned);
  japanese::WordLookup lookup(plain.lexicon(), Folding({}), Vocabulary::tuned);
  japanese::Viterbi fastest(plain.lexicon(), Instructions::fastest);
  japanese::Viterbi portable(plain.lexicon(), Instructions::portable);
  for (int round = 0; round < round_count; ++round) {
    const std::u32string text = to_utf32(make_text());
    const Path expected = plain.lattice_of(text).best_path({}).value_or(Path{});
    lookup.scan(text);
    expect_the_automatons_keys(lookup, plain.lexicon(), text);
    for (japanese::Viterbi* search : {&fastest, &portable}) {
      std::vector<Word> path;
      search->search(lookup, static_cast<std::uint32_t>(text.size()), path);
      ASSERT_TRUE(path == expected.words) << to_utf8(text);
    }
  }
}

TEST(JapaneseSearch, EqualsThePlainLatticeOnIpadic) {
  Random random(4);
  expect_the_lattices_paths({}, 500, [&] {
    return random.scraps("ja", 6) + random.text_of("ミュ|ラ|オン|ー| |12|Ab", 4) +
           random.nasty_text(2) + "だ";
  });
}

/// Has what IPADIC lacks: keys too long for a node's label that end in each other, hundreds of
/// homographs, keys with spaces, and more kinds of unknown word than a bundle has lanes.
std::string build_odd_dictionary(const Scratch& scratch, Random& random) {
  constexpr std::size_t kIdCount = 24;
  const auto row_for = [&](const std::string& surface, std::size_t least_cost) {
    std::string row = surface;
    for (const std::size_t number :
         {random.below(kIdCount), random.below(kIdCount), least_cost + random.below(3000)})
      row += "," + std::to_string(number);
    return row + ",名詞,一般,*,*,*,*,*\n";
  };
  std::string words;
  for (int i = 0; i < 40; ++i)
    words += row_for(random.text_of("東|京|都|a", 1 + random.below(3)), 1000);
  for (int i = 0; i < 60; ++i) words += row_for(random.text_of("東|京", 4 + random.below(5)), 1000);
  for (int i = 0; i < 250; ++i) words += row_for("都", 1000);
  for (const char* const spaced : {"東 ", " 京", "東 京"})
    words += row_for('"' + std::string(spaced) + '"', 0);
  for (std::size_t length = 60; length < 68; ++length)
    words += row_for(std::string(length, 'b'), 0);
  const std::string source = write_tiny_source(scratch, "odd", words);

  std::string matrix = std::to_string(kIdCount) + " " + std::to_string(kIdCount) + "\n";
  for (std::size_t i = 0; i < kIdCount * kIdCount; ++i) {
    matrix += std::to_string(i / kIdCount) + " " + std::to_string(i % kIdCount) + " " +
              std::to_string(static_cast<int>(random.below(4000)) - 2000) + "\n";
  }
  scratch.write("odd/matrix.def", matrix);
  scratch.write("odd/char.def",
                "DEFAULT 1 0 2\nSPACE 0 1 0\nALPHA 1 1 3\n0x0020 SPACE\n0x0061..0x007A ALPHA\n");
  std::string unknown_words = row_for("DEFAULT", 3000) + row_for("SPACE", 0);
  for (int i = 0; i < 19; ++i) unknown_words += row_for("ALPHA", 3000);
  scratch.write("odd/unk.def", unknown_words);
  dicts::build_dictionary({source, scratch.path("odd.dict")});
  return scratch.path("odd.dict");
}

TEST(JapaneseSearch, EqualsThePlainLatticeOnAnOddDictionary) {
  Random random(5);
  const Scratch scratch;
  Options options;
  options.japanese.dictionary = build_odd_dictionary(scratch, random);
  expect_the_lattices_paths(options, 200, [&] {
    return random.text_of("東|京|都|a|c| ", 12) +
           std::string(random.below(2) * (58 + random.below(14)), 'b') +
           random.text_of("東|京", 12) + random.text_of("東|京|都|a| ", 3) + "都";
  });
}

}  // namespace
}  // namespace hanwa::test
