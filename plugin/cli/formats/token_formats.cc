// The formats that print an analysis: text, jsonl, mecab and wakati.
#include <cstring>

#include "formats/line_format.h"
#include "formats/token_json.h"
#include "segment/best_analyses.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

/// A token a line: surface, base form, part of speech, reading and parts, between tabs.
void append_text(Segmenter& segmenter, const AnalyzedBlock& block, std::string& out) {
  for (const Morpheme& morpheme : block.morphemes) {
    const Token token = token_of(segmenter, block, morpheme);
    std::vector<std::string> parts;
    for (const Token& part : token.parts) parts.push_back(part.base);
    std::vector<std::string> columns = {token.surface, token.base, token.pos, token.reading,
                                        join(parts, "+")};
    while (columns.back().empty()) columns.pop_back();
    std::ranges::transform(columns, columns.begin(), printable_line);
    out.append(join(columns, "\t")) += '\n';
  }
}

void append_json(Segmenter& segmenter, const AnalyzedBlock& block, std::string& out) {
  for (const Morpheme& morpheme : block.morphemes) {
    if (&morpheme != block.morphemes.data()) out += ',';
    config::JsonWriter json(out);
    json.object([&] { write_token_members(json, token_of(segmenter, block, morpheme)); });
  }
}

/// Surfaces, each followed by a space.
void append_wakati(Segmenter& /*segmenter*/, const AnalyzedBlock& block, std::string& out) {
  constexpr std::size_t kShortCopy = 16;  // Faster than a copy of the exact size.
  const std::size_t old_size = out.size();
  out.resize(old_size + block.source.bytes.size() + block.morphemes.size() + kShortCopy);
  char* next = out.data() + old_size;
  std::uint32_t printed = 0;
  for (const Morpheme& morpheme : block.morphemes) {
    // Morphemes that share their text, like those of 했, print it once.
    const ByteRange bytes = block.bytes_of(morpheme.begin, morpheme.end);
    if (bytes.end <= printed) continue;
    const std::size_t begin = std::max(bytes.begin, printed);
    const std::size_t size = bytes.end - begin;
    size <= kShortCopy&& begin + kShortCopy <= block.source.bytes.size()
        ? std::memcpy(next, &block.source.bytes[begin], kShortCopy)
        : std::memcpy(next, &block.source.bytes[begin], size);
    next += size;
    *next++ = ' ';
    printed = bytes.end;
  }
  out.resize(static_cast<std::size_t>(next - out.data()));
}

void append_mecab(Segmenter& segmenter, const AnalyzedBlock& block, std::string& out) {
  for (const Morpheme& morpheme : block.morphemes) {
    const ByteRange bytes = block.bytes_of(morpheme.begin, morpheme.end);
    out.append(block.source.bytes.substr(bytes.begin, bytes.end - bytes.begin)) += '\t';
    const Morphology& morphology = segmenter.morphology(morpheme.language);
    const LanguageRules& rules = morphology.rules();
    const bool is_listed = morpheme.entry != nullptr && morpheme.origin != Origin::user;
    const std::optional<std::string> listed =
        is_listed ? rules.listed_features(morphology.lexicon(), *morpheme.entry) : std::nullopt;
    out += listed ? *listed : rules.features_of(token_of(segmenter, block, morpheme));
    out += '\n';
  }
}

struct TokenLayout {
  std::string_view opening;
  void (*append)(Segmenter&, const AnalyzedBlock&, std::string&);
  std::string_view separator;  // Between the tokens of two blocks.
  std::string_view closing;
};

/// In the order of `AnalyzeArguments::Format`.
constexpr auto kTokenLayouts =
    std::to_array<TokenLayout>({{"", append_text, "", "\n"},
                                {R"({"tokens":[)", append_json, ",", "]}\n"},
                                {"", append_mecab, "", "EOS\n"},
                                {"", append_wakati, "", "\n"}});

class TokenFormat final : public LineFormat {
 public:
  TokenFormat(const TokenLayout& layout, Segmenter& segmenter, unsigned nbest)
      : layout_(&layout), segmenter_(&segmenter), nbest_(nbest) {}

  void begin_line(std::string& out) override {
    out += layout_->opening;
    has_tokens_ = false;
  }

  void add_block(const Block& block, std::string& out) override {
    if (nbest_ > 0) return add_best_analyses(block, out);
    AnalyzedBlock& analyzed = analyzed_[0];
    analyzed = segmenter_->analyze(block, std::move(analyzed));
    if (!analyzed.morphemes.empty() && std::exchange(has_tokens_, true)) out += layout_->separator;
    layout_->append(*segmenter_, analyzed, out);
  }

  void end_line(std::string& out) override { out += layout_->closing; }

  void add_lines(std::span<const std::string_view> lines, std::string& out) override {
    if (nbest_ > 0) return LineFormat::add_lines(lines, out);
    while (!lines.empty()) {
      const std::span batch = std::span(analyzed_).first(std::min(lines.size(), analyzed_.size()));
      segmenter_->analyze_each(lines.first(batch.size()), batch);
      for (const AnalyzedBlock& line : batch) {
        out += layout_->opening;
        layout_->append(*segmenter_, line, out);
        out += layout_->closing;
      }
      lines = lines.subspan(batch.size());
    }
  }

 private:
  void add_best_analyses(const Block& block, std::string& out) {
    if (block.byte_offset > 0)
      throw Error("--nbest takes lines of at most 16 KiB; put each sentence on a line");
    AnalyzedBlock analyzed = segmenter_->prepare(block);
    for (RankedAnalysis& analysis : best_analyses_of(*segmenter_, analyzed, nbest_)) {
      if (std::exchange(has_tokens_, true)) out.append(layout_->closing).append(layout_->opening);
      analyzed.morphemes = std::move(analysis.morphemes);
      layout_->append(*segmenter_, analyzed, out);
    }
  }

  const TokenLayout* layout_;
  Segmenter* segmenter_;
  unsigned nbest_;
  bool has_tokens_ = false;
  std::array<AnalyzedBlock, 32> analyzed_;  // Kept between calls, for their capacity.
};

}  // namespace

std::unique_ptr<LineFormat> make_token_format(AnalyzeArguments::Format format, Segmenter& segmenter,
                                              unsigned nbest) {
  return std::make_unique<TokenFormat>(kTokenLayouts.at(static_cast<std::size_t>(format)),
                                       segmenter, nbest);
}

}  // namespace hanwa::cli
