#pragma once

#include "widgets/panels/banner.h"

namespace polynya {

class Document;
class Importer;
class Mission;

/// The first words: work that was recovered, or else how to begin.
class Greeter : public Banner {
    Q_OBJECT

public:
    Greeter(const Mission& mission, Document& document, Importer& importer);

    void welcome();
    void about();

private:
    /// False if there is none.
    bool offerRecovery();

    const Mission& mission_;
    Document& document_;
    Importer& importer_;
};

} // namespace polynya
