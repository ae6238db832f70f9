// One way in which a document may have indexed a piece of query text.
#include "query/reading.h"

#include "query/foreign_words.h"
#include "text/script.h"

namespace hanwa::query {
namespace {

void mark_word_starts(Reading& reading, std::u32string_view text) {
  // A particle inside a compound, as in the user word 君の名は, ends no word.
  for (const Slot& whole : reading.wholes) {
    for (auto slot = std::ranges::lower_bound(reading.slots, whole.begin, {}, &Slot::begin);
         slot != reading.slots.end() && slot->end <= whole.end; ++slot) {
      if (slot->end > slot->begin) slot->is_content = true;
    }
  }
  const Slot* previous = nullptr;
  for (Slot& slot : reading.slots) {
    // Text between two slots may be a particle that the index omits.
    const auto separates = [](char32_t c) { return is_space(c) || is_cjk(c) || ends_clause(c); };
    slot.starts_word =
        previous == nullptr || !previous->is_content ||
        (slot.begin > previous->end &&
         std::ranges::any_of(text.substr(previous->end, slot.begin - previous->end), separates));
    previous = &slot;
  }
}

}  // namespace

Reading reading_of(TermMaker& maker, std::span<const Morpheme> morphemes) {
  Reading reading;
  const std::u32string_view text = maker.segmenter().text();
  maker.start_text();
  maker.add_analysis(morphemes, [&](const Term& term) {
    const Slot slot{.term = std::string(term.text),
                    .begin = term.begin,
                    .end = term.end,
                    .is_content = term.kind != TermKind::dropped,
                    .word_class = term.word_class};
    if (term.kind == TermKind::foreign) {
      for (ForeignWord& word : foreign_words_of(text, term.begin, term.end)) {
        reading.slots.push_back({std::move(word.term), word.begin, word.end, true, true});
      }
    } else if (takes_position(term.kind)) {
      reading.slots.push_back(slot);
    } else if (term.kind == TermKind::whole) {
      reading.wholes.push_back(slot);
    } else if (term.kind == TermKind::bigram) {
      reading.bigrams.push_back(slot.term);
    }
  });
  mark_word_starts(reading, text);
  return reading;
}

std::vector<TypedWord> Reading::words() const {
  std::vector<TypedWord> words;
  for (std::size_t first = 0, last = 0; first < slots.size(); first = last) {
    last = first + 1;
    if (!slots[first].is_content) continue;
    while (last < slots.size() && slots[last].is_content && !slots[last].starts_word) ++last;
    TypedWord& word = words.emplace_back();
    word.slots = std::span(slots).subspan(first, last - first);
    // Only the first is taken: the others that cover the same text are its readings.
    const auto whole = std::ranges::find_if(wholes, [&](const Slot& candidate) {
      return candidate.begin == word.slots.front().begin && candidate.end == word.slots.back().end;
    });
    if (whole != wholes.end()) word.whole = whole->term;
  }
  return words;
}

bool Reading::is_all_content() const { return std::ranges::all_of(slots, &Slot::is_content); }

}  // namespace hanwa::query
