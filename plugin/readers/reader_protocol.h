// What a reader program writes to its standard output: frames of a kind, a size and that many
// bytes.
#pragma once

#include <cstdint>

namespace hanwa {

/// Text is UTF-8. A file is a row of documents, each of which ends with `end` or `refusal`.
enum class FrameKind : std::uint32_t {
  title = 1,
  author,
  date,  ///< as `2024-03-05`; a later one replaces an earlier
  keywords,
  recipient,
  text,             ///< paragraphs of the document
  html,             ///< the same, as a page
  attachment_name,  ///< of the next attachment
  attachment,       ///< a whole file
  passed_over,      ///< the kind of a part that holds nothing to read
  fault,            ///< names a part that could not be read, and the cause
  end,
  refusal,  ///< why the document cannot be read at all
};

struct FrameHeader {
  FrameKind kind;
  std::uint32_t byte_count;
};
static_assert(sizeof(FrameHeader) == 8);

}  // namespace hanwa
