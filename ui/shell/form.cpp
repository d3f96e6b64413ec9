#include "ui/shell/form.h"

#include "ui/shell/editor.h"
#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"

#include "core/document/fields/page.h"
#include "core/document/fields/surface.h"
#include "core/document/style/styling.h"
#include "ui/session/queries.h"
#include "ui/shell/style_choices.h"
#include "ui/widgets/buttons.h"
#include <QGridLayout>
#include <QToolButton>

namespace inlay::ui {
namespace {

constexpr int labelWidth = 76;

QString advancedTitle() {
    return QObject::tr("Advanced");
}

} // namespace

Form::Form(Editor& editor, Folds& folds) : editor_(editor), session_(editor.session), folds_(folds) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addStretch();
}

void Form::section(const QString& title, Fold fold) {
    rows_ = sections_.value(title);
    if (rows_)
        return;
    auto* body = new QWidget;
    rows_ = new QGridLayout(body);
    rows_->setContentsMargins(4, 4, 0, 6);
    rows_->setSpacing(6);
    rows_->setColumnMinimumWidth(0, labelWidth);
    rows_->setColumnStretch(1, 1);

    auto* header = new QToolButton;
    header->setText(title);
    header->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    header->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    header->setFocusPolicy(Qt::TabFocus);

    auto* frame = new QFrame;
    frame->setObjectName("section");
    auto* stack = new QVBoxLayout(frame);
    stack->setContentsMargins(10, 6, 14, 6);
    stack->setSpacing(0);
    stack->addWidget(header);
    stack->addWidget(body);

    const auto setOpen = [this, title, header, body](bool open) {
        folds_.insert(title, open);
        header->setIcon(icon(open ? "chevron-down" : "chevron-right"));
        body->setVisible(open);
    };
    setOpen(folds_.value(title, fold == Fold::Open));
    connect(header, &QToolButton::clicked, this, [body, setOpen] { setOpen(body->isHidden()); });

    const int place = static_cast<int>(sections_.size()) - (sections_.contains(advancedTitle()) ? 1 : 0);
    static_cast<QBoxLayout*>(layout())->insertWidget(place, frame);
    sections_.insert(title, rows_);
}

void Form::advanced() {
    section(advancedTitle(), Fold::Closed);
}

void Form::add(const QString& label, const NumberField& field, const NumberStyle& style) {
    add(label, numberControl(bind(label, field), field.min, field.max, style));
}

void Form::add(const QString& label, const FlagField& field) {
    add(label, flagControl(bind(label, field)));
}

void Form::add(const QString& label, const TextField& field, const QString& placeholder) {
    const auto write = [field](Properties& to, const QString& text) {
        text.isEmpty() ? to.remove(field) : to.set(field, text);
    };
    add(label, lineControl(bind<QString>(
                               label, [field](const Properties& from) { return from.get(field); }, write),
                           placeholder));
}

void Form::add(const QString& label, const ColorField& field) {
    const bool mayLack = field.read({}).alpha() == 0;
    Binding<QString> color = bindSpelling(label, {field.key, mayLack ? "none" : field.fallback});
    color.set = [this, ids = ids_, label, field](const QString& value) {
        // A shape with neither fill nor stroke would get the theme's.
        change(ids, label, [&](Properties& to) {
            value == "none" && !to.has(field::draw) ? to.remove(field) : to.setRaw(field, value);
        });
    };
    add(label, colorControl(color, [this, mayLack] { return swatchesOf(session_.document(), mayLack); }));
    if (!mayLack)
        offerReset({field.key});
}

void Form::addFont(const QString& label) {
    add(label,
        fontControl(bindSpelling(label, field::font), [this] { return namedFontsOf(session_.document()); }));
    offerReset({field::font.key});
}

void Form::addTypeSize(const QString& label, const NumberField& field, double largestUsual) {
    add(label, typeSizeControl(bind(label, field), session_.document().page, largestUsual));
    offerReset({field.key, field::sizeFactor.key});
}

Binding<QString> Form::bindSpelling(const QString& label, const TextField& field) {
    Binding<QString> binding = bind(label, field);
    binding.get = [this, ids = ids_, field, styled = binding.get] {
        return ownFieldsOf(ids).find(field).value_or(styled());
    };
    return binding;
}

void Form::offerReset(const QStringList& keys) {
    constexpr int side = 18;
    QWidget* caption = lastRow_.back();
    const QString label = lastRow_.front()->accessibleName();
    QToolButton* button = makeIconButton("reset", tr("Reset %1").arg(label.toLower()));
    button->setObjectName("reset");
    button->setIconSize({side - 6, side - 6});
    button->setFixedSize(side, side);
    auto* row = new QHBoxLayout(caption);
    row->setContentsMargins({});
    row->addWidget(button, 0, Qt::AlignRight);
    connect(button, &QToolButton::clicked, this, [this, ids = ids_, keys, label] {
        change(ids, label, [&keys](Properties& subject) {
            QJsonObject fields = subject.json();
            for (const QString& key : keys)
                fields.remove(key);
            subject = Properties(fields);
        });
        session_.endGesture();
    });
    refreshers_.emplace_back([this, ids = ids_, keys, button] {
        const Properties& own = ownFieldsOf(ids);
        const auto isSet = [&own](const QString& key) { return own.json().contains(key); };
        button->setVisible((hasHouseStyle(session_.document()) || own.has(field::textRole)) &&
                           std::ranges::any_of(keys, isSet));
    });
}

void Form::add(const QString& label, const PointField& field, const PercentStyle& style) {
    const auto percent = [&](double Vec2::*axis, const QString& name) {
        const auto read = [field, axis](const Properties& from) { return from.get(field).*axis * 100; };
        const auto write = [field, axis](Properties& to, double value) {
            Vec2 point = to.get(field);
            point.*axis = value / 100;
            to.set(field, point);
        };
        Control control = numberControl(bind<double>(label, read, write), style.min, style.max,
                                        {.suffix = "%", .prefix = name.left(1) + "  "});
        control.widget->setAccessibleName(name.size() > 1 ? name : label + ' ' + name);
        return control;
    };
    add(label, pairControl(percent(&Vec2::x, style.names[0]), percent(&Vec2::y, style.names[1])));
}

void Form::add(const QString& label, const ListField& field, const std::vector<Option>& options) {
    const auto read = [field](const Properties& from) {
        unsigned bits = 0;
        for (std::size_t i = 0; i < field.allowed.size(); ++i)
            bits |= from.get(field).contains(field.allowed[i]) ? 1U << i : 0;
        return bits;
    };
    const auto write = [field](Properties& to, unsigned bits) {
        QStringList names;
        for (std::size_t i = 0; i < field.allowed.size(); ++i) {
            if (bits & (1U << i))
                names.append(field.allowed[i]);
        }
        names.isEmpty() ? to.remove(field) : to.set(field, names);
    };
    add(label, togglesControl(bind<unsigned>(label, read, write), options));
}

void Form::add(const QString& label, const Control& control) {
    QLabel* caption = makeLabel(label, "muted");
    caption->setWordWrap(true);
    caption->setFixedWidth(labelWidth);
    const int row = rows_->rowCount();
    rows_->addWidget(caption, row, 0);
    const bool fixed = control.widget->minimumWidth() == control.widget->maximumWidth();
    rows_->addWidget(control.widget, row, 1, fixed ? Qt::AlignLeft : Qt::Alignment());
    adopt(label, control);
    lastRow_.append(caption);
}

void Form::addWide(const QString& name, const Control& control) {
    rows_->addWidget(control.widget, rows_->rowCount(), 0, 1, 2);
    adopt(name, control);
}

void Form::addActions(const QString& label, const QStringList& ids) {
    auto* segments = new Segments;
    for (const QString& id : ids) {
        QAction* action = editor_.actions.find(id);
        segments->add({action->iconText()})->setDefaultAction(action);
    }
    add(label, {segments, [] {}});
}

void Form::adopt(const QString& name, const Control& control) {
    control.widget->setAccessibleName(name);
    for (QWidget* part : control.widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (part->accessibleName().isEmpty())
            part->setAccessibleName(name);
    }
    lastRow_ = {control.widget};
    refreshers_.push_back(control.refresh);
}

void Form::explain(const QString& tooltip) {
    for (QWidget* widget : std::as_const(lastRow_)) {
        widget->setToolTip(plainTooltip(tooltip));
        widget->setAccessibleDescription(tooltip);
    }
}

void Form::showOnlyIf(const std::function<bool(const Properties&)>& condition) {
    refreshers_.emplace_back([this, ids = ids_, row = lastRow_, condition] {
        const bool shown = condition(subjectOf(ids));
        for (QWidget* widget : row)
            widget->setVisible(shown);
    });
}

void Form::refresh() {
    for (const auto& refresher : refreshers_)
        refresher();
}

Properties Form::subjectOf(const QStringList& ids) const {
    if (ids.isEmpty())
        return styledPage(session_.document());
    const Node* node = session_.node(ids.front());
    return node ? styledFieldsOf(session_, *node) : Properties();
}

const Properties& Form::ownFieldsOf(const QStringList& ids) const {
    static const Properties none;
    if (ids.isEmpty())
        return session_.document().page;
    const Properties* node = session_.node(ids.front());
    return node ? *node : none;
}

void Form::change(const QStringList& ids, const QString& label,
                  const std::function<void(Properties&)>& write) {
    const QString step = tr("Change %1").arg(label.toLower());
    if (ids.isEmpty())
        session_.edit(
            step, [&write](Document& document) { write(document.page); }, "page " + label);
    else
        session_.editNodes(step, ids, write, ids.front() + ' ' + label);
}

} // namespace inlay::ui
