<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Under 25 %" filter="&quot;mass&quot; / mean(&quot;mass&quot;) &lt; 0.25"/>
      <rule key="rule1" symbol="1" label="25 to 50 %" filter="&quot;mass&quot; / mean(&quot;mass&quot;) >= 0.25 AND &quot;mass&quot; / mean(&quot;mass&quot;) &lt; 0.5"/>
      <rule key="rule2" symbol="2" label="50 to 80 %" filter="&quot;mass&quot; / mean(&quot;mass&quot;) >= 0.5 AND &quot;mass&quot; / mean(&quot;mass&quot;) &lt; 0.8"/>
      <rule key="rule3" symbol="3" label="80 to 125 %" filter="&quot;mass&quot; / mean(&quot;mass&quot;) >= 0.8 AND &quot;mass&quot; / mean(&quot;mass&quot;) &lt; 1.25"/>
      <rule key="rule4" symbol="4" label="125 to 200 %" filter="&quot;mass&quot; / mean(&quot;mass&quot;) >= 1.25 AND &quot;mass&quot; / mean(&quot;mass&quot;) &lt; 2"/>
      <rule key="rule5" symbol="5" label="200 % or more" filter="&quot;mass&quot; / mean(&quot;mass&quot;) >= 2"/>
      <rule key="rule6" symbol="6" label="No value" filter="&quot;mass&quot; / mean(&quot;mass&quot;) IS NULL"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="255,255,204,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="1.40"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="180,225,185,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="1.96"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="82,183,185,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="2.52"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="31,133,180,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="3.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="29,81,152,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="3.64"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="8,29,88,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="4.20"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="marker" alpha="1" clip_to_extent="1">
        <layer class="SimpleMarker" pass="0" enabled="1">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="189,189,189,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="size" type="QString" value="1.40"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
