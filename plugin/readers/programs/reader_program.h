// What all reader programs share: their limits, and the writing of frames.
#pragma once

#include <functional>
#include <string_view>

#include "readers/reader_protocol.h"

namespace hanwa {

/// Throws `Error` for more bytes than a record may hold.
void write_frame(FrameKind kind, std::string_view bytes);

/// Ends the frames that `read` writes with `end`, or with a `refusal` if it throws.
void write_document(const std::function<void()>& read);

/// Call it first. It caps the memory, forbids core files, and ties the program's life to its
/// parent's, which keeps the time limit.
void confine_reader();

}  // namespace hanwa
