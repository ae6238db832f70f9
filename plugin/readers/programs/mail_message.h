// One message of mail: its headers, its text and its attachments.
#pragma once

#include <string_view>

namespace hanwa {

/// Writes the frames of a message. Throws `Error` if `source` is none.
void read_message(std::string_view source);

}  // namespace hanwa
