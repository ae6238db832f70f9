// The formats that print an analysis: text, jsonl, mecab and wakati.
#include <cstring>

#include "formats/line_format.h"
#include "formats/token_json.h"
#include "io/csv.h"
#include "japanese/finder.h"
#include "korean/hangul.h"
#include "segment/best_analyses.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

/// A token a line: surface, base form, part of speech, reading and parts, between tabs.
void append_text(Segmenter& segmenter, const Block& block, std::span<const Morpheme> morphemes,
                 std::string& out) {
  for (const Morpheme& morpheme : morphemes) {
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

void append_json(Segmenter& segmenter, const Block& block, std::span<const Morpheme> morphemes,
                 std::string& out) {
  for (const Morpheme& morpheme : morphemes) {
    if (&morpheme != morphemes.data()) out += ',';
    config::JsonWriter json(out);
    json.object([&] { write_token_members(json, token_of(segmenter, block, morpheme)); });
  }
}

/// Surfaces, each followed by a space.
void append_wakati(Segmenter& segmenter, const Block& block, std::span<const Morpheme> morphemes,
                   std::string& out) {
  constexpr std::size_t kShortCopy = 16;  // Faster than a copy of the exact size.
  const std::size_t old_size = out.size();
  out.resize(old_size + block.bytes.size() + morphemes.size() + kShortCopy);
  char* next = out.data() + old_size;
  std::uint32_t printed = 0;
  for (const Morpheme& morpheme : morphemes) {
    // Morphemes that share their text, like those of 했, print it once.
    const ByteRange bytes = segmenter.bytes_of(morpheme.begin, morpheme.end);
    if (bytes.end <= printed) continue;
    const std::size_t begin = std::max(bytes.begin, printed);
    const std::size_t size = bytes.end - begin;
    size <= kShortCopy&& begin + kShortCopy <= block.bytes.size()
        ? std::memcpy(next, &block.bytes[begin], kShortCopy)
        : std::memcpy(next, &block.bytes[begin], size);
    next += size;
    *next++ = ' ';
    printed = bytes.end;
  }
  out.resize(static_cast<std::size_t>(next - out.data()));
}

/// mecab-ko-dic's eight fields, for one morpheme.
std::string korean_features(const Token& token) {
  const char32_t last = to_utf32(token.base).back();
  std::vector<std::string> parts;
  for (const Token& part : token.parts) parts.push_back(part.base + '/' + part.pos + "/*");
  const bool is_inflected = parts.empty() && token.base != token.surface;
  if (is_inflected) parts.push_back(token.base + '/' + token.pos + "/*");
  const std::string final = !is_syllable(last) ? "*" : korean::final_of(last) != 0 ? "T" : "F";
  const std::string type = is_inflected    ? "Inflect," + token.pos + ',' + token.pos
                           : parts.empty() ? "*,*,*"
                                           : "Compound,*,*";
  return token.pos + ",*," + final + ',' +
         to_csv_field(token.reading.empty() ? token.surface : token.reading) + ',' + type + ',' +
         to_csv_field(join(parts, "+"));
}

/// IPADIC's nine fields, for a word that it does not list.
std::string japanese_features(const Token& token) {
  std::string features = token.pos;
  for (auto level = std::ranges::count(token.pos, ','); level < 5; ++level) features += ",*";
  return features + ',' + to_csv_field(token.base) + ',' + to_csv_field(token.reading) + ',' +
         to_csv_field(token.reading);
}

void append_mecab(Segmenter& segmenter, const Block& block, std::span<const Morpheme> morphemes,
                  std::string& out) {
  for (const Morpheme& morpheme : morphemes) {
    const ByteRange bytes = segmenter.bytes_of(morpheme.begin, morpheme.end);
    out.append(block.bytes.substr(bytes.begin, bytes.end - bytes.begin)) += '\t';
    if (morpheme.language == Language::korean) {
      out += korean_features(token_of(segmenter, block, morpheme));
    } else if (morpheme.entry == nullptr || morpheme.origin == Origin::user) {
      out += japanese_features(token_of(segmenter, block, morpheme));
    } else {
      out +=
          japanese::features_of(segmenter.morphology(morpheme.language).lexicon(), *morpheme.entry);
    }
    out += '\n';
  }
}

struct TokenLayout {
  std::string_view opening;
  void (*append)(Segmenter&, const Block&, std::span<const Morpheme>, std::string&);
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
    segmenter_->load(block.bytes);
    const std::span<const Morpheme> morphemes = segmenter_->analyze();
    if (!morphemes.empty() && std::exchange(has_tokens_, true)) out += layout_->separator;
    layout_->append(*segmenter_, block, morphemes, out);
  }

  void end_line(std::string& out) override { out += layout_->closing; }

  void add_lines(std::span<const std::string_view> lines, std::string& out) override {
    if (nbest_ > 0) return LineFormat::add_lines(lines, out);
    segmenter_->analyze_each(lines,
                             [&](std::string_view line, std::span<const Morpheme> morphemes) {
                               out += layout_->opening;
                               layout_->append(*segmenter_, {line}, morphemes, out);
                               out += layout_->closing;
                             });
  }

 private:
  void add_best_analyses(const Block& block, std::string& out) {
    if (block.byte_offset > 0)
      throw Error("--nbest takes lines of at most 16 KiB; put each sentence on a line");
    for (const RankedAnalysis& analysis : best_analyses_of(*segmenter_, block.bytes, nbest_)) {
      if (std::exchange(has_tokens_, true)) out.append(layout_->closing).append(layout_->opening);
      layout_->append(*segmenter_, block, analysis.morphemes, out);
    }
  }

  const TokenLayout* layout_;
  Segmenter* segmenter_;
  unsigned nbest_;
  bool has_tokens_ = false;
};

}  // namespace

std::unique_ptr<LineFormat> make_token_format(AnalyzeArguments::Format format, Segmenter& segmenter,
                                              unsigned nbest) {
  return std::make_unique<TokenFormat>(kTokenLayouts.at(static_cast<std::size_t>(format)),
                                       segmenter, nbest);
}

}  // namespace hanwa::cli
