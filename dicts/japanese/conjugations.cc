// Learns each conjugation type's forms from the dictionary's own verbs and adjectives.
#include "japanese/conjugations.h"

#include <map>

#include "pack/connection_ids.h"
#include "segment/languages.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

struct Type {
  std::size_t word_count = 0;
  Poll<std::string> base_ending;
  /// By the name of the form and its ending.
  std::map<std::pair<std::string, std::string>, std::pair<std::size_t, TagIdPoll>> forms;
};

std::string base_ending_of(const IpadicRow& row) {
  const std::u32string base = to_utf32(row.base);
  const std::size_t length = row.conjugation_type.starts_with("サ変") ? 2 : 1;
  return to_utf8(base.substr(base.size() - std::min(length, base.size())));
}

}  // namespace

std::vector<japanese::Conjugation> conjugations_of(
    std::span<const IpadicRow> rows, const std::function<std::uint16_t(const std::string&)>& tag_id,
    ExpansionPool& strings) {
  std::map<std::pair<std::string, std::string>, Type> types;  // By tag and name.
  for (const IpadicRow& row : rows) {
    if (row.conjugation_type.empty() || row.row->ending_chars > 0 ||
        !is_predicate(word_class_of(row.tag)))
      continue;
    const std::string base_ending = base_ending_of(row);
    const std::string stem = row.base.substr(0, row.base.size() - base_ending.size());
    if (!row.row->surface.starts_with(stem)) continue;
    Type& type = types[{row.tag, row.conjugation_type}];
    type.base_ending.vote(base_ending);
    auto& [count, ids] = type.forms[{row.conjugation_form, row.row->surface.substr(stem.size())}];
    ids.vote(*row.row, false);
    type.word_count = std::max(type.word_count, ++count);
  }

  std::multimap<std::size_t, japanese::Conjugation, std::greater<>> by_size;
  for (const auto& [name, type] : types) {
    for (const auto& [form, votes] : type.forms) {
      if (2 * votes.first < type.word_count) continue;  // Some word's quirk.
      const TagIds ids = votes.second.winner();
      by_size.insert(
          {type.word_count,
           {strings.add_string(name.second), strings.add_string(type.base_ending.winner()),
            strings.add_string(form.second), tag_id(name.first), ids.left_id, ids.right_id, 0}});
    }
  }
  std::vector<japanese::Conjugation> conjugations;
  for (const auto& [size, conjugation] : by_size) conjugations.push_back(conjugation);
  return conjugations;
}

}  // namespace hanwa::dicts
