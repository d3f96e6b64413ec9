#pragma once

#include "core/document/document.h"
#include "core/support/file_io.h"
#include "core/support/limits.h"

// A document on disk: JSON with its copies inside or, where those are large, a zip. All of this throws
// InputError.

namespace inlay {

Document loadDocument(const QString& path);

struct SaveOptions {
    /// A document that would be larger than this as JSON is written as a zip.
    std::int64_t mostJsonBytes = limits::fileBytes;
};

/// For writeAtomically. It shares the copies' bytes, and encodes them piece by piece as it is written.
OutputFile documentFile(const Document& document, const QString& path, const SaveOptions& options = {});

void saveDocument(const Document& document, const QString& path, const SaveOptions& options = {});

} // namespace inlay
