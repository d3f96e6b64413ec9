#pragma once

#include "core/media/table/table.h"
#include "ui/shell/sections.h"

// Inspector rows for a table's columns and amounts.

namespace inlay::ui {

/// The table of the one selected group, as the latest frame read it. Null if there is none.
std::shared_ptr<const Table> tableOf(const Subject& subject);

/// As a section's variant: it changes with the table's columns and sheets.
QString shapeOfTable(const Subject& subject);

/// The names of the columns, or with `numbers` only of those that hold numbers.
QStringList columnNames(const Table& table, bool numbers = false);

/// A drop-down list, however short its entries.
Control listControl(const Binding<int>& binding, const QStringList& entries);

/// A number of any size. It is 0 while the field is empty and shows `placeholder`.
Control amountControl(const Binding<double>& binding, const QString& placeholder);

/// `none` stands for the empty name. A name that the table lacks selects nothing.
Control columnControl(const Binding<QString>& binding, const QStringList& names, const QString& none);

/// Shows `likely` for as long as the field is unset.
void addColumn(Form& form, const QString& label, const TextField& field, const QStringList& names,
               const QString& none, const Column* likely = nullptr);

/// The answers to what is ambiguous in a table.
void addDecimalMark(Form& form);
void addDateOrder(Form& form);

} // namespace inlay::ui
