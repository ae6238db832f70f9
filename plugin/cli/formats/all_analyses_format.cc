// The formats that print every analysis of each eojeol.
#include "formats/line_format.h"
#include "formats/token_json.h"
#include "segment/all_analyses.h"
#include "text/fields.h"
#include "text/printable.h"

namespace hanwa::cli {
namespace {

constexpr std::size_t kMostAnalyses = 64;

std::string notation_of(const Token& token, const std::vector<std::string>& tag_set) {
  for (const Language language : kLanguages) {
    if (auto notation = rules_for(language).notation_of(token, tag_set))
      return *std::move(notation);
  }
  return token.base + "/{" + join(tag_set, " ") + '}';
}

/// The notation of the MACH paper: `가/{VV,VX} + 는데/{EC}`.
std::string notation_of(const Analysis& analysis) {
  std::vector<std::string> morphemes;
  morphemes.reserve(analysis.tokens.size());
  for (std::size_t i = 0; i < analysis.tokens.size(); ++i) {
    morphemes.push_back(notation_of(analysis.tokens[i], analysis.tag_sets[i]));
  }
  return join(morphemes, " + ");
}

class AnalysesText final : public LineFormat {
 public:
  explicit AnalysesText(Segmenter& segmenter) : segmenter_(&segmenter) {}

  void add_block(const Block& block, std::string& out) override {
    for (const Eojeol& eojeol :
         all_analyses_of(*segmenter_, segmenter_->prepare(block), kMostAnalyses)) {
      for (const Analysis& analysis : eojeol.analyses) {
        out.append(printable_line(eojeol.surface))
            .append("\t")
            .append(printable_line(notation_of(analysis))) += '\n';
      }
    }
  }

 private:
  Segmenter* segmenter_;
};

class AnalysesJson final : public LineFormat {
 public:
  explicit AnalysesJson(Segmenter& segmenter) : segmenter_(&segmenter) {}

  void begin_line(std::string& out) override {
    out += R"({"eojeols":[)";
    is_first_ = true;
  }
  void end_line(std::string& out) override { out += "]}\n"; }

  void add_block(const Block& block, std::string& out) override {
    for (const Eojeol& eojeol :
         all_analyses_of(*segmenter_, segmenter_->prepare(block), kMostAnalyses)) {
      if (!std::exchange(is_first_, false)) out += ',';
      config::JsonWriter json(out);
      json.object([&] {
        json.key("surface").string(eojeol.surface).key("start").number(eojeol.start);
        json.key("end").number(eojeol.end);
        json.key("analyses").array(eojeol.analyses, [&](const Analysis& analysis) {
          write(json, analysis);
        });
      });
    }
  }

 private:
  static void write(config::JsonWriter& json, const Analysis& analysis) {
    auto tag_set = analysis.tag_sets.begin();
    json.object([&] {
      json.key("cost").number(analysis.cost);
      json.key("tokens").array(analysis.tokens, [&](const Token& token) {
        json.object([&] {
          write_token_members(json, token);
          json.key("tags").strings(*tag_set++);
        });
      });
    });
  }

  Segmenter* segmenter_;
  bool is_first_ = true;
};

}  // namespace

std::unique_ptr<LineFormat> make_all_analyses_format(AnalyzeArguments::Format format,
                                                     Segmenter& segmenter) {
  if (format == AnalyzeArguments::Format::jsonl) return std::make_unique<AnalysesJson>(segmenter);
  if (format == AnalyzeArguments::Format::text) return std::make_unique<AnalysesText>(segmenter);
  throw UsageError("--all prints only the formats text and jsonl");
}

}  // namespace hanwa::cli
