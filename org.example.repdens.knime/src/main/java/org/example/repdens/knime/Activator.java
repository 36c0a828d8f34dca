package org.example.repdens.knime;

import org.example.repdens.core.view.PageKind;
import org.example.repdens.knime.adapter.WebViews;
import org.example.repdens.knime.port.FamilyPortObject;
import org.example.repdens.knime.port.FittedPortObject;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Registers the ports' views. KNIME's desktop application asks for them once, at its start, when it has made the
 * ports' serializers and initialised nothing else of ours. Loading those starts this bundle.
 */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        WebViews.registerPortView(FamilyPortObject.class, PageKind.FAMILY, "Family");
        WebViews.registerPortView(FittedPortObject.class, PageKind.FIT, "Fitted densities");
    }

    @Override
    public void stop(BundleContext context) {
    }
}
