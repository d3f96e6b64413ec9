#include "core/document/document.h"

#include "core/document/fields/page.h"

namespace inlay {

Size Document::pageSize() const {
    return {page.get(field::pageWidth), page.get(field::pageHeight)};
}

void Document::setPageSize(Size size) {
    page.set(field::pageWidth, size.w);
    page.set(field::pageHeight, size.h);
}

Document blankDocument() {
    Document document;
    document.setPageSize(document.pageSize());
    document.root.id = "group";
    return document;
}

} // namespace inlay
