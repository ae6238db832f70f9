// Xapian's own generator and parser, which stay so where the preload library replaces all others.
#pragma once

#include <xapian.h>

#include <memory>

namespace hanwa {

/// The flags that Xapian's own objects are not given. N-grams are for hanwa's scripts alone in
/// Xapian 1.4, but also for Thai and others in Xapian 2.
inline constexpr int kWithheldFlags =
    XAPIAN_AT_LEAST(2, 0, 0) ? 0 : Xapian::TermGenerator::FLAG_CJK_NGRAM;

/// The state that the copies of one of Xapian's objects share. Each is only a pointer to it.
template <class Handle>
const void* state_of(const Handle& handle) {
  static_assert(sizeof(Handle) == sizeof(void*));
  return *reinterpret_cast<const void* const*>(&handle);
}

/// Has the preload library, if it is in this process, leave `state` alone while the result lasts.
std::shared_ptr<const void> exempt_from_preload(const void* state);

/// hanwa makes each `Xapian::TermGenerator` and `Xapian::QueryParser` of its own as one of these.
template <class Stock>
class Unreplaced : public Stock {
  std::shared_ptr<const void> exemption_ = exempt_from_preload(state_of<Stock>(*this));
};

}  // namespace hanwa

/// The preload library defines this.
extern "C" void hanwa_preload_set_exempt(const void* state, bool is_exempt);
