#pragma once

#include "app/cli/arguments.h"
#include "core/document/document.h"
#include "core/document/fields/group.h"

// What the verbs that draw a table have in common.

namespace inlay {

/// The flags that say how to read an ambiguous table.
QList<QCommandLineOption> tableOptions();
void applyTableFlags(const Arguments& arguments, Properties& group);

/// Those, and the flags of both treemaps and unit charts.
QList<QCommandLineOption> graphicOptions();

/// A page whose root has that layout, the table if one is named, and all that `graphicOptions` set.
Document graphicDocument(const Arguments& arguments, Layout layout, const QString& table);

} // namespace inlay
