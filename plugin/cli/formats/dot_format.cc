// The format that draws a line's lattice for Graphviz.
#include "formats/line_format.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

/// A whole lattice has some twenty words a character, which nobody can read.
constexpr int kDrawnMargin = 7000;

std::string dot_text(std::string_view text) {
  std::string escaped;
  for (const char c : printable_line(text)) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c == '&' ? "&amp;" : std::string(1, c);
  }
  return escaped;
}

class DotFormat final : public LineFormat {
 public:
  explicit DotFormat(Segmenter& segmenter) : segmenter_(&segmenter) {}

  void begin_line(std::string& out) override {
    out +=
        "digraph lattice {\n  rankdir=LR;\n  node [shape=box, style=rounded, color=gray50];\n  "
        "edge [color=gray70, fontcolor=gray40, fontsize=10];\n";
  }

  void add_block(const Block& block, std::string& out) override {
    const AnalyzedBlock prepared = segmenter_->prepare(block);
    for (const Stretch& stretch : prepared.stretches) add_stretch(prepared, stretch, out);
  }

  void end_line(std::string& out) override { out += "}\n"; }

 private:
  std::string label_of(const AnalyzedBlock& block, const Stretch& stretch, const Word& word) const {
    Morphology& morphology = segmenter_->morphology(stretch.language);
    std::vector<Morpheme> morphemes;
    morphology.expand(block.text(), stretch.begin, {&word, 1}, morphemes);
    std::vector<std::string> tags;
    for (const Morpheme& morpheme : morphemes) {
      const std::string_view base = morphology.base_of(morpheme);
      tags.push_back(std::string(base) + (base.empty() ? "" : "/") +
                     morphology.tag_name_of(morpheme));
    }
    return dot_text(to_utf8(block.text_of(stretch).substr(word.begin, word.end - word.begin))) +
           "\\n" + dot_text(join(tags, " + ")) + "\\n" + std::to_string(word.cost);
  }

  void add_stretch(const AnalyzedBlock& block, const Stretch& stretch, std::string& out) {
    constexpr std::string_view kBest = ", color=red3, fontcolor=black, penwidth=2.5";
    Morphology& morphology = segmenter_->morphology(stretch.language);
    const std::u32string_view text = block.text_of(stretch);
    const std::span<const Word> best = morphology.best_path(text);
    std::vector<Word> words = morphology.lattice_of(text).words_within(kDrawnMargin);
    std::ranges::copy_if(best, std::back_inserter(words),
                         [&](const Word& word) { return std::ranges::count(words, word) == 0; });
    const Lattice lattice(morphology.finder(), text, words);

    const std::string prefix = "s" + std::to_string(++stretch_count_);
    const auto name_of = [&](const Word* word, const char* edge) {
      return prefix +
             (word == nullptr ? edge : "w" + std::to_string(word - lattice.words().data()));
    };
    const auto is_best = [&](const Word* word) {
      return word == nullptr || std::ranges::count(best, *word) > 0;
    };
    const auto add_edge = [&](const Word* left, const Word* right) {
      const int cost = morphology.finder().connection_cost(left, right);
      if (cost == kImpossible) return;
      out.append("  " + name_of(left, "start") + " -> " + name_of(right, "end") + " [label=\"" +
                 std::to_string(cost) + '"')
          .append(is_best(left) && is_best(right) ? kBest : "") += "];\n";
    };
    out += "  " + prefix + "start [label=BOS];\n  " + prefix + "end [label=EOS];\n";
    for (const Word& word : lattice.words()) {
      out.append("  " + name_of(&word, "") + " [label=\"" + label_of(block, stretch, word) + '"')
          .append(is_best(&word) ? kBest : "") += "];\n";
      if (lattice.is_first(word)) add_edge(nullptr, &word);
      for (const std::uint32_t left : lattice.predecessors(word))
        add_edge(&lattice.words()[left], &word);
    }
    for (const std::uint32_t last : lattice.last_words()) add_edge(&lattice.words()[last], nullptr);
  }

  Segmenter* segmenter_;
  std::size_t stretch_count_ = 0;
};

}  // namespace

std::unique_ptr<LineFormat> make_dot_format(Segmenter& segmenter) {
  return std::make_unique<DotFormat>(segmenter);
}

}  // namespace hanwa::cli
