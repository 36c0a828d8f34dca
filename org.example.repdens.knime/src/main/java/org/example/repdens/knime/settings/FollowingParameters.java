package org.example.repdens.knime.settings;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migration;

/** The columns of a node that reads its table as the node before did. */
public abstract class FollowingParameters extends ColumnParameters {

    /** A node that was saved before columns could follow keeps its results. */
    static final class AsSaved implements DefaultProvider<Boolean> {
        @Override
        public Boolean getDefault() {
            return false;
        }
    }

    @Widget(title = "Other columns follow the node before", advanced = true, description = "Signs, up-to values, "
        + "statuses, counts and weights that are not chosen here are read from the columns of the same names as in "
        + "the node before. Switch it off to ignore those columns.")
    @Migration(AsSaved.class)
    boolean follow = true;

    @Override
    protected final boolean follows() {
        return follow;
    }
}
