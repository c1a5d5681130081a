<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Under 1" filter="&quot;flow&quot; &lt; 1"/>
      <rule key="rule1" symbol="1" label="1 to 10" filter="&quot;flow&quot; >= 1 AND &quot;flow&quot; &lt; 10"/>
      <rule key="rule2" symbol="2" label="10 to 30" filter="&quot;flow&quot; >= 10 AND &quot;flow&quot; &lt; 30"/>
      <rule key="rule3" symbol="3" label="30 to 100" filter="&quot;flow&quot; >= 30 AND &quot;flow&quot; &lt; 100"/>
      <rule key="rule4" symbol="4" label="100 to 300" filter="&quot;flow&quot; >= 100 AND &quot;flow&quot; &lt; 300"/>
      <rule key="rule5" symbol="5" label="300 to 1000" filter="&quot;flow&quot; >= 300 AND &quot;flow&quot; &lt; 1000"/>
      <rule key="rule6" symbol="6" label="1000 to 3000" filter="&quot;flow&quot; >= 1000 AND &quot;flow&quot; &lt; 3000"/>
      <rule key="rule7" symbol="7" label="3000 or more" filter="&quot;flow&quot; >= 3000"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="0" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="166,166,166,255"/>
            <Option name="line_width" type="QString" value="0.14"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="1" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="254,195,100,255"/>
            <Option name="line_width" type="QString" value="0.28"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="2" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="254,164,56,255"/>
            <Option name="line_width" type="QString" value="0.49"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="3" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="240,131,30,255"/>
            <Option name="line_width" type="QString" value="0.77"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="4" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="218,98,13,255"/>
            <Option name="line_width" type="QString" value="1.12"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="5" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="189,70,3,255"/>
            <Option name="line_width" type="QString" value="1.54"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="6" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="146,54,4,255"/>
            <Option name="line_width" type="QString" value="2.03"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="7" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" pass="7" enabled="1">
          <Option type="Map">
            <Option name="line_color" type="QString" value="102,37,6,255"/>
            <Option name="line_width" type="QString" value="2.59"/>
            <Option name="capstyle" type="QString" value="round"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
