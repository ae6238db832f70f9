// Lays out finished Korean entries, and the trie over their keys.
#include "korean/entry_packer.h"

#include <hanwa/error.h>

#include "korean/hangul.h"
#include "pack/connection_ids.h"
#include "pack/double_array.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

constexpr std::size_t kMostActiveEntries = (1 << 6) - 1;
constexpr std::size_t kMostEntries = 1 << 20;
constexpr std::size_t kMostStates = 1 << 23;

/// A shape without what only says where its entry stands in the file.
Shape essence_of(Shape shape) {
  shape.status = Status::active;
  shape.is_added = shape.ends_key = 0;
  return shape;
}

}  // namespace

Entry EntryPacker::entry_of(const ShapedDraft& shaped) {
  const auto [found, is_new] = shape_indices_.try_emplace(shaped.shape, shapes_.size());
  if (is_new) shapes_.push_back(shaped.shape);
  if (found->second > UINT16_MAX) throw DictionaryError("more than 65,536 kinds of entry");
  Entry entry = expansions_.add(shaped.draft);
  entry.shape = static_cast<std::uint16_t>(found->second);
  ids_by_shape_[essence_of(shaped.shape)].vote({entry.left_id, entry.right_id});
  return entry;
}

void EntryPacker::note_offers(char32_t last_char, const Entry& entry) {
  if (is_syllable(last_char))
    syllables_[last_char - U'가'].offers |= connections_->offers_of(entry);
}

void EntryPacker::add_unknown_words(const std::vector<ShapedDraft>& unknown_words) {
  for (const ShapedDraft& unknown : unknown_words) entries_.push_back(entry_of(unknown));
  for (char32_t c = U'가'; is_syllable(c); ++c)
    note_offers(c, entries_[static_cast<std::size_t>(unknown_noun_kind_of(c))]);
}

/// Returns the index of the first. Most keys are nouns that differ in nothing else, so they share
/// their entries.
std::uint32_t EntryPacker::add_entries(std::span<const Entry> entries) {
  const auto [found, is_new] = first_entry_by_bytes_.try_emplace(
      std::string(reinterpret_cast<const char*>(entries.data()), entries.size_bytes()),
      static_cast<std::uint32_t>(entries_.size()));
  if (is_new) entries_.insert(entries_.end(), entries.begin(), entries.end());
  if (entries_.size() > kMostEntries)
    throw DictionaryError("more than a million different entries");
  return found->second;
}

State EntryPacker::add_homographs(std::vector<ShapedDraft>& drafts) {
  std::ranges::stable_sort(drafts, {}, [](const ShapedDraft& shaped) {
    return std::pair(shaped.shape.status, shaped.draft.entry.cost);
  });
  drafts.back().shape.ends_key = 1;
  std::vector<Entry> entries;
  std::size_t active_count = 0;
  for (ShapedDraft& shaped : drafts) {
    Status& status = shaped.shape.status;
    if (status == Status::active && active_count == kMostActiveEntries) status = Status::dominated;
    entries.push_back(entry_of(shaped));
    if (status != Status::active) continue;
    ++active_count;
    note_offers(shaped.draft.key.back(), entries.back());
  }
  return {kNoCode, 0, add_entries(entries), active_count};
}

void EntryPacker::add_words(Homographs& words) {
  std::vector<std::u32string> keys;
  std::vector<std::vector<ShapedDraft>*> homographs;
  std::vector<std::uint64_t> uses;
  for (auto& [key, drafts] : words) {
    keys.push_back(key);
    homographs.push_back(&drafts);
    uses.push_back(expected_use(key, drafts[0].draft.entry.cost));
  }
  // The entries of frequent keys lie together, and so stay in the cache.
  std::vector<State> outputs(keys.size());
  for (const std::size_t i : order_by_use(uses)) outputs[i] = add_homographs(*homographs[i]);

  const DoubleArray trie(keys, uses);
  if (trie.units.size() > kMostStates || std::ranges::max(trie.char_codes) >= kNoCode)
    throw DictionaryError("too many words, or too many different characters in them");
  for (const auto& [base, parent, key] : trie.units) {
    State state = key != DoubleArray::kNone ? outputs[key] : State{kNoCode, 0, 0, 0};
    state.base = base;
    if (parent != DoubleArray::kNone) state.code = states_.size() - trie.units[parent].base;
    states_.push_back(state);
  }
  char_codes_ = trie.char_codes;
  for (char32_t c = U'가'; is_syllable(c) && c < char_codes_.size(); ++c)
    syllables_[c - U'가'].code = char_codes_[c];
}

void EntryPacker::add_syllable_words(const Homographs& words, const SyllableAnalyses& analyses) {
  std::map<std::uint16_t, const std::vector<ShapedDraft>*> by_code;
  for (const auto& [key, drafts] : words) {
    if (key.size() == 1) by_code[char_codes_[key[0]]] = &drafts;
  }
  for (const auto& [code, drafts] : by_code) {
    const State state = states_[states_[0].base + code];
    const auto run_of = [&, drafts = drafts](auto is_usual) -> EntryRun {
      std::vector<Entry> entries;
      for (std::size_t i = 0; i < state.active_count; ++i) {
        if ((analyses.*is_usual)((*drafts)[i])) entries.push_back(entries_[state.first_entry + i]);
      }
      return {add_entries(entries), static_cast<std::uint32_t>(entries.size())};
    };
    syllable_words_.resize(code + 1);
    syllable_words_[code] = {run_of(&SyllableAnalyses::is_usual_inside),
                             run_of(&SyllableAnalyses::is_usual_after_space)};
  }
}

void EntryPacker::write(FileWriter& writer) const {
  std::vector<ShapeIds> shape_ids;
  for (const Shape& shape : shapes_) {
    const auto [left_id, right_id] = ids_by_shape_.at(essence_of(shape)).winner();
    shape_ids.push_back(
        {left_id, right_id, to_cost(connections_->neighbour_cost_of({left_id, right_id}))});
  }
  writer.set(Section::shape_ids, shape_ids);
  writer.set(Section::shapes, shapes_);
  writer.set(Section::entries, entries_);
  writer.set(Section::char_codes, char_codes_);
  writer.set(Section::states, states_);
  writer.set(Section::syllables, syllables_);
  writer.set(Section::syllable_words, syllable_words_);
  writer.set_expansions(expansions_);
}

}  // namespace hanwa::dicts
