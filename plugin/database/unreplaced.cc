// Xapian's own generator and parser, which stay so where the preload library replaces all others.
#include "database/unreplaced.h"

#include <dlfcn.h>

namespace hanwa {

std::shared_ptr<const void> exempt_from_preload(const void* state) {
  static const auto set_exempt = reinterpret_cast<decltype(&hanwa_preload_set_exempt)>(
      dlsym(RTLD_DEFAULT, "hanwa_preload_set_exempt"));
  if (set_exempt == nullptr) return nullptr;
  set_exempt(state, true);
  return {state, [](const void* exempt) { set_exempt(exempt, false); }};
}

}  // namespace hanwa
