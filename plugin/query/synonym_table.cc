// The configuration's synonyms, found by base form.
#include "query/synonym_table.h"

#include "text/blocks.h"

namespace hanwa::query {
namespace {

std::string key_of(std::span<const Slot> slots) {
  std::string key;
  for (const Slot& slot : slots) {
    if (slot.is_content) key += slot.term;
  }
  return key;
}

}  // namespace

SynonymTable::SynonymTable(std::span<const SynonymRule> rules, Reader& reader) {
  for (const SynonymRule& rule : rules) {
    for (const std::string& from : rule.from) {
      const std::string_view text = std::string_view(from).substr(0, first_block_size(from));
      const Reading reading = reader.best(text);
      // A name that is taken for a word and a particle (제미나이) must not lend that word its
      // synonyms.
      const bool is_cut_short =
          reading.slots.size() > 1 && !reading.slots.back().is_content && !from.ends_with("다");
      const std::string key = is_cut_short ? reader.as_one_term(text) : key_of(reading.slots);
      if (key.empty()) continue;
      Targets& targets = by_key_[key];
      for (const std::string& to : rule.to) {
        if (to == from) targets.keeps_original = true;
        if (to != from && to.size() <= kMaxBlockBytes) targets.texts.push_back(to);
      }
    }
  }
}

const SynonymTable::Targets* SynonymTable::find(std::span<const Slot> slots) const {
  auto found = by_key_.find(key_of(slots));
  if (found == by_key_.end()) {
    std::string spelling;
    for (const Slot& slot : slots) spelling += without_mark(slot.term);
    found = by_key_.find(spelling);
  }
  return found == by_key_.end() ? nullptr : &found->second;
}

}  // namespace hanwa::query
