#include "ui/shell/palette_rows.h"

#include "core/document/fields/data.h"
#include "core/document/style/house_style.h"
#include "core/media/marks/palette.h"
#include "ui/session/session.h"
#include "ui/shell/style_choices.h"
#include <QJsonArray>

namespace inlay::ui {

void addPaletteRows(Form& form) {
    const Session& session = form.session();
    for (int index = 0; index < distinctColors; ++index) {
        const auto read = [index](const Properties& graphic) {
            return ColorField::write(categoryColor(index, graphic.get(field::palette))).toString();
        };
        // The other colours go on following the theme.
        const auto write = [index, &session](Properties& graphic, const QString& color) {
            const qsizetype themed = hasHouseStyle(session.document())
                                         ? houseStyleOf(session.document()).get(field::palette).size()
                                         : 0;
            QJsonArray palette = graphic.raw(field::palette).toArray();
            while (palette.size() < std::max<qsizetype>(index + 1, themed)) {
                palette << (palette.size() < themed ? QString("@data%1").arg(palette.size() + 1)
                                                    : ColorField::write(categoryColor(palette.size())));
            }
            palette[index] = color;
            graphic.setRaw(field::palette, palette);
        };
        const QString label = Form::tr("Colour %1").arg(index + 1);
        form.add(label, colorControl(form.bind<QString>(label, read, write),
                                     [&session] { return swatchesOf(session.document()); }));
        if (index == 0)
            form.offerReset({field::palette.key});
    }
}

} // namespace inlay::ui
