#pragma once

#include "core/media/table/table.h"

#include <QTableView>

namespace inlay::ui {

/// A table's first rows as they were understood: numbers and dates in one spelling, and bad cells marked.
class TablePreview : public QTableView {
public:
    TablePreview();

    void setTable(const std::shared_ptr<const Table>& table);

private:
    std::weak_ptr<const Table> shown_;
};

} // namespace inlay::ui
