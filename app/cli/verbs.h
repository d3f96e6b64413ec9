#pragma once

#include "app/cli/arguments.h"
#include "core/media/library.h"

namespace inlay {

/// A verb only makes a document. Laying it out and writing the outputs is the same for all.
struct Verb {
    QString name;
    QString operands;
    QString summary;
    QList<QCommandLineOption> options;
    Document (*makeDocument)(const Arguments& arguments, MediaLibrary& media);
    /// The id of the device to compose the document for, if not the desktop page.
    QString (*device)(const Arguments& arguments, const Document& document) = nullptr;
};

/// Prints a line to standard error.
void report(QString message);

Verb exportVerb();
Verb compactVerb();
Verb packVerb();
Verb retargetVerb();
Verb splitVerb();
Verb treemapVerb();
Verb unitsVerb();

} // namespace inlay
