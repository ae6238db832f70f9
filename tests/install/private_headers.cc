// Compiles only if linking `hanwa::hanwa` puts no private header on a program's include path.
#include <hanwa/analyzer.h>

#if __has_include("segment/model.h") || __has_include("keys.h") || \
                                                      __has_include("database/marker.h")
#error "private headers are on the include path of hanwa::hanwa"
#endif
