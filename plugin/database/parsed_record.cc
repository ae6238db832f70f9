// A document as it was read, and as the database stores it.
#include "database/parsed_record.h"

#include <hanwa/error.h>
#include <rapidjson/error/en.h>
#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>

#include <algorithm>
#include <utility>

#include "database/candidates.h"
#include "database/input_limits.h"
#include "database/json_repair.h"
#include "database/term_limit.h"
#include "io/charset.h"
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

bool has_many_brackets(std::string_view json) {
  int count = 0;
  for (const char bracket : {'{', '['}) {
    for (std::size_t at = 0; (at = json.find(bracket, at)) != std::string_view::npos; ++at) {
      if (++count > kMaxJsonDepth) return true;
    }
  }
  return false;
}

void check_depth(std::string_view json) {
  if (!has_many_brackets(json)) return;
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

bool has_only_ascii(std::string_view text) {
  return std::ranges::none_of(text, [](char byte) { return (byte & 0x80) != 0; });
}

std::string in_nfc(std::string_view name) {
  std::string composed;
  icu::StringByteSink<std::string> sink(&composed);
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* nfc = icu::Normalizer2::getNFCInstance(status);
  if (nfc == nullptr) throw Error("ICU's data for Unicode composition is missing");
  nfc->normalizeUTF8(0, {name.data(), static_cast<std::int32_t>(name.size())}, sink, nullptr,
                     status);
  return composed;
}

/// The same for names that match. Each field is looked for in each record, and most are not there.
std::uint64_t bit_of_name(std::string_view name) {
  if (!has_only_ascii(name)) return 1;
  unsigned sum = 0;
  for (const char c : name) sum += c > ' ' ? static_cast<unsigned>(to_lower(c)) : 0;
  return std::uint64_t{1} << sum % 64;
}

}  // namespace

bool is_same_name(std::string_view a, std::string_view b) {
  const auto are_equal = [](std::string_view left, std::string_view right) {
    return std::ranges::equal(trim(left), trim(right), {}, to_lower, to_lower);
  };
  return are_equal(a, b) ||
         (!has_only_ascii(a) && !has_only_ascii(b) && are_equal(in_nfc(a), in_nfc(b)));
}

bool is_body(const Field& field) {
  return field.type == Field::Type::text && field.name != "title" && field.name != "author";
}

ParsedRecord::ParsedRecord(std::string json)
    : json_(std::move(json)),
      pool_(std::make_unique<rapidjson::MemoryPoolAllocator<>>(kPoolChunkBytes)),
      fields_(pool_.get()) {
  check_record_size(json_.size());
}

ParsedRecord::ParsedRecord(std::string json, const std::string& default_id,
                           std::span<const Field> fields)
    : ParsedRecord(std::move(json)) {
  // RapidJSON would take a zero byte for the end.
  if (json_.find('\0') != std::string::npos) json_ = repaired_json(json_);
  parse();
  const auto named = std::ranges::find(fields, Field::Type::id, &Field::type);
  const std::optional<std::string> id = own_id(named == fields.end() ? "id" : named->name);
  has_own_id_ = id && !id->empty();
  id_ = has_own_id_ ? *id : default_id;
}

void ParsedRecord::parse() {
  check_depth(json_);
  // RapidJSON is three times as fast where it may leave the strings in the text that it reads.
  const auto parse_copy = [&] {
    auto* copy = static_cast<char*>(pool_->Malloc(json_.size() + 1));
    std::copy_n(json_.c_str(), json_.size() + 1, copy);
    if (json_.starts_with(kUtf8Mark)) std::fill_n(copy, kUtf8Mark.size(), ' ');
    return !fields_.ParseInsitu<kParseFlags>(copy).HasParseError();
  };
  if (!parse_copy()) {
    json_ = repaired_json(json_);
    parse_copy();
  }
  if (fields_.HasParseError()) {
    throw Error("not valid JSON at byte " + std::to_string(fields_.GetErrorOffset() + 1) + ": " +
                rapidjson::GetParseError_En(fields_.GetParseError()));
  }
  if (!fields_.IsObject()) throw Error("expected a JSON object");
  for (const auto& member : std::as_const(fields_).GetObject())
    name_bits_ |= bit_of_name(text_of(member.name));
}

std::optional<std::string> ParsedRecord::own_id(std::string_view name) const {
  const std::vector<std::string_view> all = values(name);
  if (all.size() < 2) return all.empty() ? std::nullopt : std::optional<std::string>(all[0]);
  const bool is_list = std::ranges::any_of(fields_.GetObject(), [&](const auto& member) {
    return member.value.IsArray() && is_same_name(name, text_of(member.name));
  });
  if (is_list) return join(all, "\n\n");
  if (std::ranges::adjacent_find(all, std::not_equal_to()) != all.end())
    throw Error('"' + std::string(name) + "\" is given twice, with different values");
  return std::string(all[0]);
}

ParsedRecord ParsedRecord::from_stored(std::string_view data) {
  if (!data.starts_with(kRecordVersion))
    throw Error("a document was stored by another program than `hanwa index`, or by a newer hanwa");
  data.remove_prefix(1);
  std::vector<std::string_view> id_parts;
  rapidjson::Document id;
  if (data.starts_with('"')) {
    const std::size_t end = std::min(data.find('\n'), data.size() - 1);
    if (!id.Parse<kParseFlags>(data.data(), end).IsString())
      throw Error("a stored document is damaged");
    id_parts.push_back(text_of(id));
    data.remove_prefix(end + 1);
  }
  ParsedRecord record{std::string(data)};
  record.parse();
  for (const auto& member : std::as_const(record.fields_).GetObject()) {
    if (!is_same_name("id", text_of(member.name))) continue;
    if (!id.IsString()) add_values(member.value, "id", id_parts);
    record.has_own_id_ |= !member.value.IsNull() && member.value != "";
  }
  record.id_ = join(id_parts, "\n\n");
  return record;
}

/// True if `from_stored` will find the id in the object.
bool ParsedRecord::implies_its_id() const {
  std::vector<std::string_view> parts;
  for (const auto& member : fields_.GetObject()) {
    if (!is_same_name("id", text_of(member.name))) continue;
    if (!member.value.IsString()) return false;
    parts.push_back(text_of(member.value));
  }
  return parts.size() == 1 && parts[0] == id_;
}

std::string ParsedRecord::to_stored() const {
  std::string data(1, kRecordVersion);
  if (!implies_its_id()) {
    config::JsonWriter(data).string(id_);
    data += '\n';
  }
  return data.append(trim(json_));
}

std::vector<std::string_view> ParsedRecord::values(std::string_view name) const {
  std::vector<std::string_view> values;
  if ((name_bits_ & bit_of_name(name)) == 0) return values;
  const auto members = fields_.GetObject();
  for (const auto& member : members) {
    if (text_of(member.name) == name) add_values(member.value, name, values);
  }
  if (!values.empty()) return values;
  std::string_view spelling;
  for (const auto& member : members) {
    if (values.empty() ? !is_same_name(name, text_of(member.name))
                       : text_of(member.name) != spelling)
      continue;
    spelling = text_of(member.name);
    add_values(member.value, name, values);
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

std::optional<std::string> ParsedRecord::unnamed_main_field(std::span<const Field> fields) const {
  const auto members = fields_.GetObject();
  const auto longest =
      std::max_element(members.begin(), members.end(), [](const auto& a, const auto& b) {
        return b.value.IsString() &&
               (!a.value.IsString() || a.value.GetStringLength() < b.value.GetStringLength());
      });
  if (longest == members.end() || !longest->value.IsString()) return std::nullopt;
  const std::string_view name = text_of(longest->name);
  const std::string_view text = text_of(longest->value);
  if (std::ranges::any_of(fields,
                          [&](const Field& field) { return is_same_name(field.name, name); }) ||
      (has_only_ascii(text) && std::ranges::count(text, ' ') < 2)) {
    return std::nullopt;
  }
  return std::string(name);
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
