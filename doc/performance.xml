<Chapter Label="performance"><Heading>Performance</Heading>
</Chapter>
