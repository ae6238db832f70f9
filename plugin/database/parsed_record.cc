// A document as it was read, and as the database stores it.
#include "database/parsed_record.h"

#include <hanwa/error.h>
#include <rapidjson/error/en.h>

#include <algorithm>

#include "database/candidates.h"
#include "database/input_limits.h"
#include "database/term_limit.h"
#include "json_writer.h"
#include "lexicon/dictionary.h"
#include "text/fields.h"

namespace hanwa {
namespace {

constexpr char kRecordVersion = '1';
constexpr unsigned kParseFlags =
    rapidjson::kParseIterativeFlag | rapidjson::kParseNumbersAsStringsFlag;

/// RapidJSON's default pool starts at 64 KiB, which thousands of queued records cannot afford.
constexpr std::size_t kPoolChunkBytes = 256;

std::string_view text_of(const rapidjson::Value& value) {
  return {value.GetString(), value.GetStringLength()};
}

void check_depth(std::string_view json) {
  int depth = 0;
  bool is_in_string = false;
  for (std::size_t at = 0; at < json.size(); ++at) {
    const char c = json[at];
    if (is_in_string && c == '\\') ++at;
    if (c == '"') is_in_string = !is_in_string;
    if (is_in_string) continue;
    if (c == ']' || c == '}') --depth;
    if ((c == '[' || c == '{') && ++depth > kMaxJsonDepth)
      throw Error("the JSON is nested deeper than the limit of 100");
  }
}

void add_values(const rapidjson::Value& value, std::string_view name,
                std::vector<std::string_view>& values) {
  if (value.IsObject())
    throw Error('"' + std::string(name) + "\" must be text, a number or a list of them");
  if (value.IsString()) values.push_back(text_of(value));
  if (value.IsBool()) values.emplace_back(value.GetBool() ? "true" : "false");
  if (!value.IsArray()) return;
  for (const rapidjson::Value& item : value.GetArray()) add_values(item, name, values);
}

}  // namespace

bool is_same_name(std::string_view a, std::string_view b) {
  return std::ranges::equal(trim(a), trim(b), {}, to_lower, to_lower);
}

bool is_body(const Field& field) {
  return field.type == Field::Type::text && field.name != "title" && field.name != "author";
}

ParsedRecord::ParsedRecord(std::string json, const std::string& default_id,
                           std::span<const Field> fields)
    : json_(std::move(json)),
      pool_(std::make_unique<rapidjson::MemoryPoolAllocator<>>(kPoolChunkBytes)),
      fields_(pool_.get()) {
  check_record_size(json_.size());
  check_depth(json_);
  fields_.Parse<kParseFlags>(json_.data(), json_.size());
  if (fields_.HasParseError()) {
    throw Error("not valid JSON at byte " + std::to_string(fields_.GetErrorOffset() + 1) + ": " +
                rapidjson::GetParseError_En(fields_.GetParseError()));
  }
  if (!fields_.IsObject()) throw Error("expected a JSON object");
  const auto named = std::ranges::find(fields, Field::Type::id, &Field::type);
  const std::optional<std::string> id = field(named == fields.end() ? "id" : named->name);
  has_own_id_ = id && !id->empty();
  id_ = has_own_id_ ? *id : default_id;
}

ParsedRecord ParsedRecord::from_stored(std::string_view data) {
  if (!data.starts_with(kRecordVersion))
    throw Error("a document was stored by another program than `hanwa index`, or by a newer hanwa");
  data.remove_prefix(1);
  if (!data.starts_with('"')) return {std::string(data), ""};
  const std::size_t end = std::min(data.find('\n'), data.size() - 1);
  rapidjson::Document id;
  id.Parse<kParseFlags>(data.data(), end);
  if (!id.IsString()) throw Error("a stored document is damaged");
  ParsedRecord record(std::string(data.substr(end + 1)), "");
  record.id_ = text_of(id);
  return record;
}

std::string ParsedRecord::to_stored() const {
  std::string data(1, kRecordVersion);
  if (field("id") != id_) {
    config::JsonWriter(data).string(id_);
    data += '\n';
  }
  return data.append(trim(json_));
}

std::vector<std::string_view> ParsedRecord::values(std::string_view name) const {
  std::vector<std::string_view> values;
  for (const auto& member : fields_.GetObject()) {
    if (is_same_name(name, text_of(member.name))) add_values(member.value, name, values);
  }
  return values;
}

std::optional<std::string> ParsedRecord::field(std::string_view name) const {
  const std::vector<std::string_view> all = values(name);
  return all.empty() ? std::nullopt : std::optional(join(all, "\n\n"));
}

std::optional<std::string> ParsedRecord::body(std::span<const Field> fields) const {
  const auto found = std::ranges::find_if(
      fields, [&](const Field& rule) { return is_body(rule) && !values(rule.name).empty(); });
  return found == fields.end() ? std::nullopt : field(found->name);
}

std::optional<CandidateText> ParsedRecord::candidates() const {
  // Beside a "text", the name may mean anything.
  const auto member = fields_.FindMember("candidates");
  if (member == fields_.MemberEnd() || !values("text").empty()) return std::nullopt;
  return candidates_from_json(member->value);
}

std::optional<Language> ParsedRecord::language() const {
  const std::string code = field("lang").value_or("");
  const std::string primary = code.substr(0, code.find_first_of("-_"));
  if (is_same_name(primary, "ko")) return Language::korean;
  if (is_same_name(primary, "ja")) return Language::japanese;
  return primary == "auto" ? std::optional(Language::automatic) : std::nullopt;
}

std::string boolean_term(std::string_view prefix, std::string_view value) {
  constexpr std::size_t kKeptBytes = 100;
  // As in Xapian's parser, a colon shows where a long prefix ends and a capital begins.
  const bool needs_colon = prefix.size() > 1 && !prefix.ends_with(':') && !value.empty() &&
                           ((value[0] >= 'A' && value[0] <= 'Z') || value[0] == ':');
  const std::string term = std::string(prefix).append(needs_colon ? ":" : "").append(value);
  // The backend stores a zero byte as two.
  const auto stored_size = term.size() + static_cast<std::size_t>(std::ranges::count(term, '\0'));
  return stored_size <= kMaxTermBytes
             ? term
             : term.substr(0, kKeptBytes) + '#' + to_hex(hash_bytes(value));
}

}  // namespace hanwa
