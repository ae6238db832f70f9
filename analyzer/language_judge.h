// Lets the analyzers say how much a text is like Korean or Japanese, which tells its encoding.
#pragma once

#include "io/detector.h"

namespace hanwa {

/// A judge for one thread. It opens the installed dictionaries when it is first asked, and goes by
/// the letters alone if one of them is missing.
LanguageJudge make_language_judge();

}  // namespace hanwa
