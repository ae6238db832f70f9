// Tells the files that were deleted from those whose disk is only missing for now.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "database/source_file.h"

namespace hanwa {

/// True only if the system says that nothing is there, and not for a lack of permission.
bool is_gone(const std::filesystem::path& path);

/// The metadata entry `hanwa:folder:<hash>`, which holds a version and the folder's inode number.
/// An unmounted disk leaves an empty folder with another number.
std::pair<std::string, std::string> folder_entry(const std::filesystem::path& folder);

/// The files among or under `inputs` that were deleted. Files elsewhere do not count, nor do those
/// under an input that is missing. `refuse` gets a message for each folder that looks unmounted.
std::vector<SourceFile> deleted_files(
    const std::vector<std::filesystem::path>& inputs, const KnownFiles& files,
    const std::function<std::string(const std::string&)>& metadata,
    const std::function<void(const std::string&)>& refuse);

}  // namespace hanwa
