<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="runner" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.example.repdens.workflows.Runner"/>
    </application>
  </extension>
</plugin>
