// Marks what the shared library exports. All else is hidden.
#pragma once

#define HANWA_API __attribute__((visibility("default")))
#define HANWA_LOCAL __attribute__((visibility("hidden")))
