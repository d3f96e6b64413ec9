#pragma once

#include "ui/session/session.h"
#include "ui/widgets/controls.h"

class QGridLayout;

namespace inlay::ui {

struct Editor;

struct PercentStyle {
    double min = 0;
    double max = 100;
    /// For screen readers. Their first letters stand in the fields.
    std::array<QString, 2> names{QObject::tr("X"), QObject::tr("Y")};
};

/// Builds the inspector's rows from typed fields. A row shows the first node's value, which may be the
/// theme's, and changes them all.
class Form : public QWidget {
public:
    enum class Fold { Open, Closed };
    /// Which sections the user has opened or closed, by title.
    using Folds = QHash<QString, bool>;

    Form(Editor& editor, Folds& folds);

    Editor& editor() const { return editor_; }
    Session& session() const { return session_; }
    /// The rows that follow are about those nodes or, with none, about the page.
    void setSubject(QStringList ids) { ids_ = std::move(ids); }
    /// The rows that follow go under this title. Using a title again adds to its section.
    void section(const QString& title, Fold fold = Fold::Open);
    /// The closed section at the end, for expert settings.
    void advanced();

    void add(const QString& label, const NumberField& field, const NumberStyle& style = {});
    void add(const QString& label, const FlagField& field);
    void add(const QString& label, const TextField& field, const QString& placeholder = {});
    /// With the theme's swatches. One whose default is transparent can be set to none.
    void add(const QString& label, const ColorField& field);
    void addFont(const QString& label);
    /// In points on a page that is measured on paper.
    void addTypeSize(const QString& label, const NumberField& field, double largestUsual);
    /// As two percentages.
    void add(const QString& label, const PointField& field, const PercentStyle& style = {});
    /// One option for each of the field's allowed values, like the next.
    void add(const QString& label, const ListField& field, const std::vector<Option>& options);
    template <class Enum>
    void add(const QString& label, const ChoiceField<Enum>& field, const std::vector<Option>& options) {
        add(label,
            choiceControl(
                bind<int>(
                    label, [field](const Properties& from) { return static_cast<int>(from.get(field)); },
                    [field](Properties& to, int index) { to.set(field, static_cast<Enum>(index)); }),
                options));
    }
    void add(const QString& label, const Control& control);
    /// Across the whole width, with `name` only for screen readers.
    void addWide(const QString& name, const Control& control);
    /// A button with an icon for each of the registered actions with those ids.
    void addActions(const QString& label, const QStringList& ids);

    /// These act on the last row.
    void explain(const QString& tooltip);
    /// Gives it a button that removes those fields, so that the theme decides again. It shows while one is
    /// set.
    void offerReset(const QStringList& keys);
    void showOnlyIf(const std::function<bool(const Properties&)>& condition);

    template <class Value>
    Binding<Value> bind(const QString& label, const std::function<Value(const Properties&)>& read,
                        const std::function<void(Properties&, const Value&)>& write) {
        return {[this, ids = ids_, read] { return read(subjectOf(ids)); },
                [this, ids = ids_, label, write](const Value& value) {
                    change(ids, label, [&](Properties& subject) { write(subject, value); });
                },
                [this] { session_.endGesture(); }, [this] { session_.abortGesture(); }};
    }

    template <class Field, class Value = typename Field::Value>
    Binding<Value> bind(const QString& label, const Field& field) {
        return bind<Value>(
            label, [field](const Properties& from) { return from.get(field); },
            [field](Properties& to, const Value& value) { to.set(field, value); });
    }

    /// Shows the document's present values.
    void refresh();

private:
    const Properties& ownFieldsOf(const QStringList& ids) const;
    /// With the theme's values.
    Properties subjectOf(const QStringList& ids) const;
    /// The value as it is spelled, where it is the subject's own.
    Binding<QString> bindSpelling(const QString& label, const TextField& field);
    void change(const QStringList& ids, const QString& label, const std::function<void(Properties&)>& write);
    void adopt(const QString& name, const Control& control);

    Editor& editor_;
    Session& session_;
    Folds& folds_;
    QStringList ids_;
    QHash<QString, QGridLayout*> sections_;
    QGridLayout* rows_ = nullptr;
    QList<QWidget*> lastRow_;
    std::vector<std::function<void()>> refreshers_;
};

} // namespace inlay::ui
