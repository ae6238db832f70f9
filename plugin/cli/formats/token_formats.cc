// The formats that print the best analysis: text, jsonl, mecab and wakati.
#include "formats/json_list.h"
#include "japanese/finder.h"
#include "korean/hangul.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

/// A token a line: surface, base form, part of speech, reading and parts, between tabs.
class TextFormat final : public LineFormat {
 public:
  explicit TextFormat(Segmenter& segmenter) : segmenter_(&segmenter) {}

  void add_block(const Block& block, std::string& out) override {
    for (const Token& token : tokens_of(*segmenter_, block)) {
      std::vector<std::string> parts;
      for (const Token& part : token.parts) parts.push_back(part.base);
      std::vector<std::string> columns = {token.surface, token.base, token.pos, token.reading,
                                          join(parts, "+")};
      while (columns.back().empty()) columns.pop_back();
      std::ranges::transform(columns, columns.begin(), printable_line);
      out.append(join(columns, "\t")) += '\n';
    }
  }

 private:
  Segmenter* segmenter_;
};

class JsonFormat final : public JsonListFormat {
 public:
  explicit JsonFormat(Segmenter& segmenter) : JsonListFormat("tokens"), segmenter_(&segmenter) {}

  void add_block(const Block& block, std::string& out) override {
    for (const Token& token : tokens_of(*segmenter_, block)) {
      add_object(out, [&](config::JsonWriter& json) { write_token_members(json, token); });
    }
  }

 private:
  Segmenter* segmenter_;
};

/// Surfaces, each followed by a space.
class WakatiFormat final : public LineFormat {
 public:
  explicit WakatiFormat(Segmenter& segmenter) : segmenter_(&segmenter) {}

  void add_block(const Block& block, std::string& out) override {
    segmenter_->load(block.bytes);
    const std::span<const Morpheme> morphemes = segmenter_->analyze();
    const std::size_t old_size = out.size();
    out.resize(old_size + block.bytes.size() + morphemes.size());
    char* next = out.data() + old_size;
    std::uint32_t printed = 0;
    for (const Morpheme& morpheme : morphemes) {
      // Morphemes that share their text, like those of 했, print it once.
      const ByteRange bytes = segmenter_->bytes_of(morpheme.begin, morpheme.end);
      if (bytes.end <= printed) continue;
      next = std::copy(block.bytes.data() + std::max(bytes.begin, printed),
                       block.bytes.data() + bytes.end, next);
      *next++ = ' ';
      printed = bytes.end;
    }
    out.resize(static_cast<std::size_t>(next - out.data()));
  }

 private:
  Segmenter* segmenter_;
};

class MecabFormat final : public LineFormat {
 public:
  explicit MecabFormat(Segmenter& segmenter) : segmenter_(&segmenter) {}

  void add_block(const Block& block, std::string& out) override {
    segmenter_->load(block.bytes);
    for (const Morpheme& morpheme : segmenter_->analyze())
      append_mecab_line(*segmenter_, block, morpheme, out);
  }
  void end_line(std::string& out) override { out += "EOS\n"; }

 private:
  Segmenter* segmenter_;
};

std::string csv_field(const std::string& text) {
  if (text.empty()) return "*";
  if (text.find_first_of(",\"") == std::string::npos) return text;
  return '"' + join(split(text, '"'), "\"\"") + '"';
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
         csv_field(token.reading.empty() ? token.surface : token.reading) + ',' + type + ',' +
         csv_field(join(parts, "+"));
}

/// IPADIC's nine fields, for a word that it does not list.
std::string japanese_features(const Token& token) {
  std::string features = token.pos;
  for (auto level = std::ranges::count(token.pos, ','); level < 5; ++level) features += ",*";
  return features + ',' + csv_field(token.base) + ',' + csv_field(token.reading) + ',' +
         csv_field(token.reading);
}

}  // namespace

void append_mecab_line(Segmenter& segmenter, const Block& block, const Morpheme& morpheme,
                       std::string& out) {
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

std::unique_ptr<LineFormat> make_token_format(AnalyzeArguments::Format format,
                                              Segmenter& segmenter) {
  using enum AnalyzeArguments::Format;
  if (format == jsonl) return std::make_unique<JsonFormat>(segmenter);
  if (format == mecab) return std::make_unique<MecabFormat>(segmenter);
  if (format == wakati) return std::make_unique<WakatiFormat>(segmenter);
  return std::make_unique<TextFormat>(segmenter);
}

}  // namespace hanwa::cli
