// `MSet::snippet` for Korean and Japanese text, where Xapian's misses 학교 in 학교에.
#pragma once

#include <xapian.h>

namespace hanwa::preload {

/// Has this thread's next searches analyse their snippets as `database` was indexed.
void make_snippets_for(const Xapian::Database& database);

}  // namespace hanwa::preload
