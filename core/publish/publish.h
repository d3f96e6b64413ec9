#pragma once

#include "core/document/document_file.h"
#include "core/export/export.h"
#include "core/media/library.h"

namespace inlay {

struct Publication {
    /// Each is a document or an export, by its ending.
    QStringList paths;
    ExportOptions options; ///< without a title, each file is called by its name
    QString device;        ///< the id of the one to compose for, or empty for the document's own page
    /// What must not be replaced, besides the document's linked files. A document may be saved over itself.
    QStringList inputs;
    /// Is told the problems before anything is written, and says whether to go on.
    std::function<bool(const std::vector<Problem>&)> accepts;
};

/// Composes the document and writes all of the files, or none. It is the one way to export, for the editor
/// and the command line. Returns whether it wrote them. Throws InputError and Cancelled.
bool publish(const Document& document, const Publication& publication, MediaLibrary& media);

} // namespace inlay
