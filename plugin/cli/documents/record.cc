// A document as it was read, and as the database stores it.
#include "documents/record.h"

#include <hanwa/error.h>
#include <rapidjson/error/en.h>

#include "json_writer.h"
#include "lexicon/dictionary.h"
#include "term_limit.h"

namespace hanwa::cli {
namespace {

constexpr std::string_view kStoredStart = R"({"v":1,"id":)";
constexpr std::string_view kStoredFields = R"(,"fields":)";
constexpr unsigned kParseFlags =
    rapidjson::kParseIterativeFlag | rapidjson::kParseNumbersAsStringsFlag;

}  // namespace

Record::Record(std::string json, const std::string& default_id) : json_(std::move(json)) {
  fields_.Parse<kParseFlags>(json_.data(), json_.size());
  if (fields_.HasParseError()) {
    throw Error("not valid JSON at byte " + std::to_string(fields_.GetErrorOffset() + 1) + ": " +
                rapidjson::GetParseError_En(fields_.GetParseError()));
  }
  if (!fields_.IsObject()) throw Error("expected a JSON object");
  id_ = field("id").value_or("");
  if (id_.empty()) id_ = default_id;
}

Record Record::from_stored(std::string_view data) {
  // Inside a JSON string every quote is escaped, so the first match ends the id.
  const std::size_t fields = data.find(kStoredFields);
  rapidjson::Document id;
  if (data.starts_with(kStoredStart) && fields != std::string_view::npos) {
    id.Parse<kParseFlags>(data.data() + kStoredStart.size(), fields - kStoredStart.size());
  }
  if (!id.IsString()) throw Error("a document was not stored by this version of `hanwa index`");
  data.remove_prefix(fields + kStoredFields.size());
  data.remove_suffix(std::min<std::size_t>(data.size(), 1));
  return {std::string(data), {id.GetString(), id.GetStringLength()}};
}

std::string Record::to_stored() const {
  std::string data(kStoredStart);
  config::JsonWriter(data).string(id_);
  return data.append(kStoredFields).append(json_) += '}';
}

std::optional<std::string> Record::field(std::string_view name) const {
  for (const auto& member : fields_.GetObject()) {
    if (name != std::string_view(member.name.GetString(), member.name.GetStringLength()) ||
        member.value.IsNull())
      continue;
    if (!member.value.IsString()) throw Error('"' + std::string(name) + "\" must be a string");
    return std::string(member.value.GetString(), member.value.GetStringLength());
  }
  return std::nullopt;
}

std::optional<Language> Record::language() const {
  const std::string code = field("lang").value_or("");
  const std::string primary = code.substr(0, code.find_first_of("-_"));
  if (primary == "ko") return Language::korean;
  if (primary == "ja") return Language::japanese;
  return primary == "auto" ? std::optional(Language::automatic) : std::nullopt;
}

std::string id_term(std::string_view id) {
  constexpr std::size_t kKeptBytes = 200;
  if (id.size() < kMaxTermBytes / 2 ||
      (id.size() < kKeptBytes && id.find('\0') == std::string_view::npos))
    return 'Q' + std::string(id);
  return 'Q' + std::string(id.substr(0, kKeptBytes / 2)) + '#' + to_hex(hash_bytes(id));
}

}  // namespace hanwa::cli
