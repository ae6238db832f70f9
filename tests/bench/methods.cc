// The segmentation methods and a trained model, on the odd sentences of a tagged corpus.
#include <map>

#include "bench/benchmarks.h"
#include "compiler.h"
#include "hmm/model.h"
#include "japanese/ipadic_row.h"
#include "keys.h"
#include "segment/segmenter.h"

namespace hanwa::bench {
namespace {

void print_accuracy(const std::string& name, const Options& options,
                    std::span<const dicts::TaggedSentence> sentences) {
  Segmenter segmenter(options, Vocabulary::raw);
  segmenter.morphology(Language::japanese).lexicon().dictionary().verify();
  std::size_t words = 0;
  std::size_t same_spans = 0;
  std::size_t same_tags = 0;
  std::size_t bytes = 0;
  double seconds = 0;
  AnalyzedBlock block;
  for (const dicts::TaggedSentence& sentence : sentences) {
    std::string text;
    std::map<std::pair<std::size_t, std::size_t>, std::string> tag_by_span;
    for (const dicts::TaggedWord& word : sentence) {
      tag_by_span[{text.size(), text.size() + word.surface.size()}] =
          dicts::IpadicRow({.features = word.grammar}).tag;
      text += word.surface;
    }
    seconds += seconds_for([&] { block = segmenter.analyze({text}, std::move(block)); });
    bytes += text.size();
    words += sentence.size() + block.morphemes.size();
    for (const Morpheme& word : block.morphemes) {
      const ByteRange range = block.bytes_of(word.begin, word.end);
      const auto gold = tag_by_span.find({range.begin, range.end});
      same_spans += gold != tag_by_span.end() ? 1 : 0;
      same_tags += gold != tag_by_span.end() &&
                           gold->second == segmenter.morphology(word.language).tag_name_of(word)
                       ? 1
                       : 0;
    }
  }
  std::printf("%s: %.1f MB/s, F1 %.1f%% for words", name.c_str(), ratio(bytes, seconds) / 1e6,
              200 * ratio(same_spans, words));
  // IPADIC's tags are not the corpus's.
  if (!options.japanese.dictionary.empty())
    std::printf(", %.1f%% with their tags", 200 * ratio(same_tags, words));
  std::printf("\n");
}

}  // namespace

void compare_methods(const Arguments& corpus) {
  std::array<std::vector<dicts::TaggedSentence>, 2> halves;
  for (dicts::TaggedSentence& sentence :
       dicts::parse_corpus(MappedFile(corpus[0]).bytes(), corpus[0])) {
    halves[halves[0].size() - halves[1].size()].push_back(std::move(sentence));
  }
  Options options{.language = Language::japanese};
  for (const auto& [name, method] : config::kMethodNames) {
    options.japanese.method = method;
    print_accuracy(std::string(name), options, halves[1]);
  }
  options.japanese = {};
  options.japanese.dictionary = temporary_path("trained");
  dicts::build_dictionary(dicts::dictionary_of(dicts::estimate_model(halves[0])),
                          {.output = options.japanese.dictionary});
  print_accuracy("trained on the " + std::to_string(halves[0].size()) + " even sentences", options,
                 halves[1]);
  std::filesystem::remove(options.japanese.dictionary);
}

}  // namespace hanwa::bench
