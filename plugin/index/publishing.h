// Puts a newly built database in the place of an old one, in one step for readers and for crashes.
//
// The folder itself stays, as it may be a mount point or hold other files. Xapian opens a folder by
// its `iamglass` and, lacking that, by its stub file `XAPIANDB`. So the new database moves in as
// `.hanwa-next`, a stub points to it, and the old `iamglass` goes: that is the step. The new files
// are then linked into place, with their own `iamglass` or stub last.
#pragma once

#include <filesystem>

namespace hanwa {

/// `fresh` is a database, sharded or not, on the file system of the folder `target`. Its files get
/// the owner and the mode of the old ones. The caller must hold the `WriterLock`.
void publish(const std::filesystem::path& fresh, const std::filesystem::path& target);

/// Finishes or undoes what a crash left of `publish`, and returns the database's lasting folder.
/// `folder` is that, or the place where its stub points for the moment.
std::filesystem::path settle(std::filesystem::path folder);

/// Gives `path` the mode of `model` and, where the process may, its owner and group.
void copy_access(const std::filesystem::path& model, const std::filesystem::path& path);

}  // namespace hanwa
