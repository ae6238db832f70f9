// Stops a program whose Xapian is not the one that this library was built for.
#pragma once

namespace hanwa::preload {

/// Ends the process with a message, as the loader does for a library that it cannot use. The two
/// versions lay their objects out differently, so not even an exception would be safe.
void refuse_other_xapians();

}  // namespace hanwa::preload
