// OCR candidates as a field of a record.
#include "database/candidates.h"

#include <rapidjson/document.h>

#include <array>
#include <charconv>

#include "json_writer.h"

namespace hanwa {
namespace {

/// Records are parsed with their numbers left as text.
CharCandidate candidate_from_json(const rapidjson::Value& item) {
  if (item.IsString()) return {{item.GetString(), item.GetStringLength()}};
  if (item.IsArray() && item.Size() == 2 && item[0].IsString() && item[1].IsString()) {
    CharCandidate candidate = candidate_from_json(item[0]);
    const std::string_view number(item[1].GetString(), item[1].GetStringLength());
    const bool is_number =
        std::from_chars(number.begin(), number.end(), candidate.confidence).ptr == number.end();
    if (is_number && candidate.confidence >= 0 && candidate.confidence <= 1) return candidate;
  }
  throw Error("a candidate must be a character, or a list of it and its confidence from 0 to 1");
}

}  // namespace

CandidateText candidates_from_json(const rapidjson::Value& list) {
  if (!list.IsArray()) throw Error("\"candidates\" must be a list");
  CandidateText text;
  for (const rapidjson::Value& position : list.GetArray()) {
    std::vector<CharCandidate>& candidates = text.emplace_back();
    if (!position.IsArray()) {
      candidates.push_back(candidate_from_json(position));
      continue;
    }
    for (const rapidjson::Value& item : position.GetArray())
      candidates.push_back(candidate_from_json(item));
  }
  return text;
}

std::string record_of_candidates(const CandidateText& candidates) {
  std::string record;
  config::JsonWriter json(record);
  const auto write_candidate = [&](const CharCandidate& candidate) {
    if (candidate.confidence == 0) return void(json.string(candidate.text));
    json.array(std::array{true, false}, [&](bool is_text) {
      is_text ? void(json.string(candidate.text)) : json.number(candidate.confidence);
    });
  };
  json.object([&] {
    json.key("candidates").array(candidates, [&](const std::vector<CharCandidate>& position) {
      position.size() == 1 ? void(json.string(position[0].text))
                           : json.array(position, write_candidate);
    });
  });
  return record;
}

}  // namespace hanwa
