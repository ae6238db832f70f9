// The names by which users choose a format.
#pragma once

#include <array>

#include "keys.h"
#include "readers/readers.h"

namespace hanwa {

inline constexpr auto kInputFormatNames = std::to_array<config::Named<InputFormat>>({
    {"text", InputFormat::text},
    {"markdown", InputFormat::markdown},
    {"html", InputFormat::html},
    {"jsonl", InputFormat::jsonl},
    {"json", InputFormat::json},
    {"csv", InputFormat::csv},
    {"tsv", InputFormat::tsv},
    {"hocr", InputFormat::hocr},
    {"office", InputFormat::office},
    {"hwp", InputFormat::hwp},
    {"pdf", InputFormat::pdf},
    {"eml", InputFormat::eml},
    {"mbox", InputFormat::mbox},
});

}  // namespace hanwa
