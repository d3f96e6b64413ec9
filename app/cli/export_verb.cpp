#include "app/cli/verbs.h"
#include "core/import/open.h"

namespace inlay {

Verb exportVerb() {
    return {"export",
            "FILE",
            "Write a document as it stands, or any one picture or chart",
            {},
            [](const Arguments& arguments, MediaLibrary& media) {
                return openFile(arguments.onlyFile(), media);
            }};
}

} // namespace inlay
