// The terms of a text, each with its position and its bytes, as the index would hold them.
#include "highlight/occurrences.h"

#include "query/foreign_words.h"
#include "text/blocks.h"

namespace hanwa {

void for_each_occurrence(TermMaker& maker, std::string_view text,
                         const std::function<void(Occurrence)>& visit) {
  Xapian::termpos position = 0;
  AnalyzedBlock block;
  maker.start_text();
  for_each_block(text, [&](std::string_view source, std::size_t byte_offset) {
    block = maker.analyze({source, byte_offset}, std::move(block));
    const auto add = [&](std::string name, TermKind kind, std::uint32_t begin, std::uint32_t end) {
      // A clause break covers no text, and stands before the next word.
      ByteRange bytes = block.bytes_of(begin, std::max(end, begin + 1));
      if (end == begin) bytes.end = bytes.begin;
      if (takes_position(kind)) ++position;
      visit({std::move(name), kind, has_position(kind) ? position : 0, byte_offset + bytes.begin,
             byte_offset + bytes.end});
    };
    maker.add_block(block, [&](const Term& term) {
      if (term.kind != TermKind::foreign)
        return add(std::string(term.text), term.kind, term.begin, term.end);
      for (ForeignWord& word : foreign_words_of(block.text(), term.begin, term.end)) {
        add(std::move(word.term), term.kind, word.begin, word.end);
      }
    });
  });
}

}  // namespace hanwa
