#include "ui/shell/columns.h"

#include "core/media/table/numbers.h"

namespace inlay::ui {

std::shared_ptr<const Table> tableOf(const Subject& subject) {
    const Region* region = subject.session.region(subject.first().id);
    return region && subject.nodes.size() == 1 ? region->table : nullptr;
}

QString shapeOfTable(const Subject& subject) {
    const auto table = tableOf(subject);
    return table ? (columnNames(*table) + columnNames(*table, true) + table->sheets).join('\n') : QString();
}

QStringList columnNames(const Table& table, bool numbers) {
    QStringList names;
    for (const Column& column : table.columns) {
        if (!numbers || column.kind == ColumnKind::Number)
            names << column.name;
    }
    return names;
}

Control listControl(const Binding<int>& binding, const QStringList& entries) {
    std::vector<Option> options;
    for (const QString& entry : entries)
        options.push_back({entry});
    return dropDownControl(binding, options);
}

Control amountControl(const Binding<double>& binding, const QString& placeholder) {
    const auto get = [binding] {
        return binding.get() > 0 ? QString::number(binding.get(), 'g', 15) : QString();
    };
    const auto set = [binding](const QString& text) {
        const std::string utf8 = text.trimmed().toStdString();
        const auto number = scanNumber(utf8);
        if (utf8.empty() || number)
            binding.set(!number ? 0 : std::isnan(number->withPoint) ? number->withComma : number->withPoint);
    };
    return lineControl({get, set, binding.finish}, placeholder);
}

Control columnControl(const Binding<QString>& binding, const QStringList& names, const QString& none) {
    const QStringList values = QStringList{QString()} + names;
    const auto get = [binding, values] {
        const QString name = binding.get().trimmed();
        const auto isName = [&name](const QString& each) {
            return each.compare(name, Qt::CaseInsensitive) == 0;
        };
        const auto found =
            values.contains(name) ? std::ranges::find(values, name) : std::ranges::find_if(values, isName);
        return found != values.end() ? static_cast<int>(found - values.begin()) : -1;
    };
    return listControl({get, [binding, values](int index) { binding.set(values[index]); }, binding.finish},
                       QStringList{none} + names);
}

void addColumn(Form& form, const QString& label, const TextField& field, const QStringList& names,
               const QString& none, const Column* likely) {
    const auto read = [field, fallback = likely ? likely->name : QString()](const Properties& group) {
        return group.find(field).value_or(fallback);
    };
    const auto write = [field](Properties& group, const QString& name) { group.set(field, name); };
    form.add(label, columnControl(form.bind<QString>(label, read, write), names, none));
}

void addDecimalMark(Form& form) {
    form.add(Form::tr("Numbers"), field::decimalMark, {{Form::tr("Automatic")}, {"1,234.5"}, {"1.234,5"}});
    form.explain(Form::tr("Which of the point and the comma is the table's decimal mark."));
}

void addDateOrder(Form& form) {
    form.add(Form::tr("Dates"), field::dateOrder,
             {{Form::tr("Automatic")}, {Form::tr("Day first")}, {Form::tr("Month first")}});
}

} // namespace inlay::ui
