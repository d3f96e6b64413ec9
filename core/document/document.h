#pragma once

#include "core/document/node.h"
#include "core/geometry/pose.h"

#include <QMap>

namespace inlay {

/// Where a solver put a group's elements.
struct LayoutResult {
    /// A fingerprint of all that the result depends on. While it matches, the solver does not run.
    /// Otherwise, or when it is empty because the solver had not finished, the poses are a warm start.
    QString inputs;
    Size size;                 ///< of the group's box at the time
    QMap<QString, Pose> poses; ///< by element id, measured from that box's corner
    QJsonObject notes;         ///< whatever else the layout wants to find again

    /// The same fingerprint without what changes only how things look. Either one matching is enough.
    QString layoutInputs;

    bool operator==(const LayoutResult&) const = default;
};

/// By group id.
using LayoutResults = QMap<QString, LayoutResult>;

/// The bytes of linked files, by path, for when a link leads nowhere.
/// A relative path is written as it is, wherever the document is saved.
using FileCopies = QMap<QString, QByteArray>;

/// A whole infographic. It is a value: copies are independent and safe to hand to another thread.
struct Document {
    Properties page;
    Node root;
    LayoutResults results;
    FileCopies copies;
    Properties settings; ///< the other top-level keys
    QString folder;      ///< absolute; where inline charts look for data. Empty until there is a file.

    Size pageSize() const;
    void setPageSize(Size size);
    bool operator==(const Document&) const = default;
};

/// An empty page with an empty root group.
Document blankDocument();

} // namespace inlay
